package io.sitelift.internal.site.compose;

import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The block that a component becomes.
 *
 * @param options those that a person's mapping names
 * @param variant what the names of its looks start with; may be empty
 * @param asMapped whether its rows are those of a person's mapping, for code that the repository has. It then gets no look
 */
public record BlockChoice(String block, List<String> options, String variant, boolean asMapped) {
    private static final Map<String, Usual> USUAL =
            Json.resource(BlockChoice.class, "blocks.json", Table.class).byType();

    /** These hold one thing each, and so take only that of their component. */
    static final Set<String> LEAVES = Set.of("form", "table", "video", "embed");

    record Table(Map<String, Usual> byType) {}

    record Usual(String block, @Nullable String variant) {}

    public static Optional<String> usualFor(String type) {
        return Optional.ofNullable(USUAL.get(type)).map(Usual::block);
    }

    static BlockChoice named(String block) {
        return new BlockChoice(block, List.of(), "", false);
    }

    /** Empty for default content. {@code foreign} has the blocks whose code the repository had before. */
    static Optional<BlockChoice> of(Component component, Optional<Mapping> confirmed, Set<String> foreign) {
        Optional<BlockChoice> usual = Optional.ofNullable(USUAL.get(component.type()))
                .map(found -> new BlockChoice(found.block(), List.of(), Fields.text(found.variant()), false));
        if (confirmed.isEmpty() || confirmed.get().eds().isBlank()) {
            return usual;
        }
        Mapping mapping = confirmed.get();
        List<String> titles = Mapping.blocksIn(mapping.eds()).stream()
                .filter(title -> !title.equalsIgnoreCase(Mapping.DEFAULT_CONTENT))
                .toList();
        if (titles.isEmpty()) {
            return Optional.empty();
        }
        List<String> classes = EdsNames.blockClasses(titles.get(0));
        String block = classes.get(0);
        if (!block.matches("[a-z][a-z0-9-]*") || block.matches("header|footer|section|metadata")) {
            return usual;
        }
        boolean ownModel =
                USUAL.values().stream().noneMatch(known -> known.block().equals(block)) && foreign.contains(block);
        return Optional.of(new BlockChoice(
                block,
                classes.subList(1, classes.size()),
                "",
                mapping.match().covers() && (ownModel || block.equals("fragment"))));
    }

    /** As an editor writes it. */
    String title(String look) {
        List<String> all = new ArrayList<>(options);
        all.add(look);
        return PlainText.capitalised(block) + " (" + String.join(", ", all) + ")";
    }

    String nameFor(String topic) {
        String name = Stream.of(variant, topic).filter(word -> !word.isEmpty()).collect(Collectors.joining("-"));
        // A variant is a class, and one that is a block's name would get that block's styles.
        boolean taken = name.matches(
                        "|header|footer|section|block|button|icon|active|arranged|fragment|widget|title|text|item|row|figure")
                || name.equals(block)
                || USUAL.values().stream().anyMatch(known -> known.block().equals(name));
        return taken ? (name.isEmpty() ? "standard" : name + "-style") : name;
    }
}
