package io.sitelift.internal.judge;

import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Component;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups pages with a like sequence of components, whatever order the pages come in. */
final class Templates {
    static final String PROSE = "text";

    private static final double ALIKE = 0.7;
    private static final Names NAMES = Json.resource(Templates.class, "template-names.json", Names.class);

    private Templates() {}

    /** The sequence that templates compare: blocks by type, running content as one, and no type twice in a row. */
    static List<String> outline(List<Component> components) {
        List<String> outline = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            Component component = components.get(i);
            boolean prose =
                    component.type().equals(Types.TEXT) && component.rect().height() >= 110;
            String type = prose ? PROSE : component.type();
            if (!component.chrome()
                    && (prose || !Types.isMinor(type))
                    && (outline.isEmpty() || !outline.get(outline.size() - 1).equals(type))) {
                outline.add(type);
            }
        }
        return outline;
    }

    /** The template's name for each distinct outline. */
    static Map<List<String>, String> name(Collection<List<String>> outlines) {
        Map<List<String>, Long> counts =
                outlines.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Map<List<String>, String> leaders = new LinkedHashMap<>();
        Map<List<String>, String> names = new HashMap<>();
        Comparator<List<String>> commonestFirst =
                Comparator.comparingLong(outline -> -counts.getOrDefault(outline, 0L));
        for (List<String> outline : counts.keySet().stream()
                .sorted(commonestFirst.thenComparing(outline -> -outline.size()).thenComparing(Object::toString))
                .toList()) {
            List<String> leader = leaders.keySet().stream()
                    .filter(other -> likeness(outline, other) >= ALIKE)
                    .max(Comparator.comparingDouble(other -> likeness(outline, other)))
                    .orElse(outline);
            if (!leaders.containsKey(leader)) {
                leaders.put(leader, freeName(leader, leaders.values()));
            }
            names.put(outline, leaders.get(leader));
        }
        return names;
    }

    private static String freeName(List<String> outline, Collection<String> taken) {
        List<String> blocks = outline.stream()
                .filter(type -> !type.equals(PROSE) && !type.equals(Types.HERO) && !type.equals(Types.SIDEBAR))
                .distinct()
                .toList();
        Optional<Map.Entry<String, String>> telling = NAMES.byBlock().entrySet().stream()
                .filter(entry -> blocks.contains(entry.getKey()))
                .findFirst();
        boolean landing = blocks.size() >= 4 && outline.contains(Types.HERO);
        String base = landing
                ? "landing"
                : telling.map(Map.Entry::getValue).orElse(blocks.size() <= 1 ? "article" : "content");
        List<String> qualifiers = outline.stream()
                .filter(type -> !type.equals(PROSE))
                .filter(type -> landing
                        ? !type.equals(Types.HERO)
                        : telling.filter(entry -> entry.getKey().equals(type)).isEmpty())
                .distinct()
                .sorted(Comparator.comparing(type -> type.equals(Types.HERO)))
                .toList();
        // A number comes last: it says nothing, and passes to another template whenever a page is corrected.
        return Stream.of(
                        Stream.of(base),
                        qualifiers.stream().map(type -> base + "-with-" + type),
                        pairs(qualifiers).map(pair -> base + "-with-" + pair),
                        IntStream.rangeClosed(2, taken.size() + 2).mapToObj(number -> base + "-" + number))
                .flatMap(Function.identity())
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> pairs(List<String> types) {
        return IntStream.range(0, types.size())
                .boxed()
                .flatMap(second -> types.subList(0, second).stream().map(first -> first + "-and-" + types.get(second)));
    }

    /** The longest common subsequence, as a share of both lengths. */
    private static double likeness(List<String> one, List<String> other) {
        int[][] common = new int[one.size() + 1][other.size() + 1];
        for (int i = 1; i <= one.size(); i++) {
            for (int j = 1; j <= other.size(); j++) {
                common[i][j] = one.get(i - 1).equals(other.get(j - 1))
                        ? common[i - 1][j - 1] + 1
                        : Math.max(common[i - 1][j], common[i][j - 1]);
            }
        }
        // One is added above and below, so that short pages may differ by a component.
        return (2.0 * common[one.size()][other.size()] + 1) / (one.size() + other.size() + 1);
    }

    /** {@code byBlock} gives a template's name for the most telling block that it has. */
    private record Names(Map<String, String> byBlock) {}
}
