package io.sitelift.internal.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.Palette;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.project.Project;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A project's component-mapping.json. */
public record Mappings(List<Mapping> mappings, Map<String, MatchStyle> matchStyles) {
    private static final String STARTER = "component-mapping.json";

    public Mappings {
        mappings = Fields.list(mappings);
        matchStyles = Fields.map(matchStyles);
    }

    /** The text of a new project's file: no entries, and the match styles. */
    public static String starterText() {
        return Resources.text(Mappings.class, STARTER);
    }

    public static Mappings of(Project project) {
        return Files.exists(project.mappingFile())
                ? project.readEdited(project.mappingFile(), Mappings.class)
                : starter();
    }

    /** The entry for the type and variant, else the one for the type. */
    public Optional<Mapping> lookup(Pair pair) {
        return exact(pair).or(() -> exact(new Pair(pair.type(), null)));
    }

    /** Letter case does not count. Of two entries for one pair, a person's outranks a suggestion. */
    public Optional<Mapping> exact(Pair pair) {
        return mappings.stream()
                .filter(entry -> entry.pair().sameAs(pair))
                .min(Comparator.comparing(Mapping::untouched)
                        .thenComparing(entry -> !entry.pair().equals(pair)));
    }

    /** The project's style for a match type, completed from the starter's, with its colour as {@code #rrggbb}. */
    public MatchStyle style(Match match) {
        MatchStyle shipped = Objects.requireNonNull(starter().matchStyles.get(match.id()));
        MatchStyle style = matchStyles.getOrDefault(match.id(), shipped).or(shipped);
        String colour = Palette.sixDigits(style.color())
                .orElseThrow(() -> SiteliftException.badInput(STARTER + ": matchStyles." + match.id() + ".color is \""
                        + style.color() + "\", which is not a colour. Write it like \"" + shipped.color() + "\"."));
        return new MatchStyle(style.label(), colour, style.description());
    }

    /** Adds the entries, or writes them over those for the same pairs. Fields that Sitelift does not know stay. */
    public static void save(Project project, List<Mapping> entries) {
        if (!Files.exists(project.mappingFile())) {
            AtomicFiles.write(project.mappingFile(), starterText());
        }
        JsonFiles.update(
                project.mappingFile(), tree -> entries.forEach(entry -> put(entry, list(tree))), project::warn);
    }

    private static ArrayNode list(ObjectNode tree) {
        JsonNode given = tree.path("mappings");
        if (given instanceof ArrayNode list) {
            return list;
        }
        ArrayNode list = tree.putArray("mappings");
        return given.isObject() ? list.add(given) : list;
    }

    private static void put(Mapping entry, ArrayNode list) {
        ObjectNode fresh = Json.MAPPER.valueToTree(entry);
        Map<Mapping, ObjectNode> nodes = new LinkedHashMap<>();
        for (JsonNode node : list) {
            if (node instanceof ObjectNode old) {
                nodes.putIfAbsent(Json.bind(old, Mapping.class, STARTER), old);
            }
        }
        if (!nodes.containsKey(entry)) {
            new Mappings(List.copyOf(nodes.keySet()), Map.of())
                    .exact(entry.pair())
                    .ifPresentOrElse(
                            before -> applyChanges(
                                    Json.MAPPER.valueToTree(before), fresh, Objects.requireNonNull(nodes.get(before))),
                            () -> list.add(fresh));
        }
    }

    /** Touches only the fields that differ, so the rest stay as a person wrote them. */
    private static void applyChanges(JsonNode before, JsonNode after, ObjectNode target) {
        before.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !after.has(name))
                .forEach(target::remove);
        for (Map.Entry<String, JsonNode> field : after.properties()) {
            String name = field.getKey();
            if (field.getValue().isObject() && target.get(name) instanceof ObjectNode inner) {
                applyChanges(before.path(name), field.getValue(), inner);
            } else if (!field.getValue().equals(before.get(name))) {
                target.set(name, field.getValue());
            }
        }
    }

    private static Mappings starter() {
        return Json.resource(Mappings.class, STARTER, Mappings.class);
    }
}
