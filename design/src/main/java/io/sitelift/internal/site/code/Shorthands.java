package io.sitelift.internal.site.code;

import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Joins declarations where CSS has one property for several. */
final class Shorthands {
    private static final List<Group> GROUPS = List.of(
            new Group("margin", sides("margin-"), CssValues::sides),
            new Group("padding", sides("padding-"), CssValues::sides),
            new Group("inset", sides(""), CssValues::sides),
            new Group("flex", List.of("flex-grow", "flex-shrink", "flex-basis"), Shorthands::spaced),
            new Group("flex-flow", List.of("flex-direction", "flex-wrap"), Shorthands::spaced),
            new Group("gap", List.of("row-gap", "column-gap"), Shorthands::once),
            new Group("columns", List.of("column-count", "column-width"), Shorthands::spaced),
            new Group("overflow", List.of("overflow-x", "overflow-y"), Shorthands::once),
            new Group("place-content", List.of("align-content", "justify-content"), Shorthands::once),
            new Group("place-items", List.of("align-items", "justify-items"), Shorthands::once),
            new Group("place-self", List.of("align-self", "justify-self"), Shorthands::once),
            new Group("grid-row", List.of("grid-row-start", "grid-row-end"), values -> String.join(" / ", values)),
            new Group(
                    "grid-column",
                    List.of("grid-column-start", "grid-column-end"),
                    values -> String.join(" / ", values)),
            new Group(
                    "list-style",
                    List.of("list-style-type", "list-style-position", "list-style-image"),
                    Shorthands::spaced));

    private Shorthands() {}

    private record Group(String name, List<String> members, Function<List<String>, String> join) {}

    static Map<String, String> joined(Map<String, String> longhands) {
        Map<String, String> rest = new LinkedHashMap<>(longhands);
        if (rest.containsKey("grid-template-areas") && rest.containsKey("grid-template-columns")) {
            // The areas say how many rows there are, and rows of a fixed height would not grow with their text.
            rest.remove("grid-template-rows");
        }
        List<Group> groups = new ArrayList<>(GROUPS);
        if (sides("border-").stream().map(rest::get).distinct().count() == 1) {
            groups.add(new Group("border", sides("border-"), values -> values.get(0)));
        }
        Map<String, String> joined = new LinkedHashMap<>();
        rest.forEach((name, value) -> {
            Optional<Group> group = groups.stream()
                    .filter(one -> one.members().contains(name) && rest.keySet().containsAll(one.members()))
                    .findFirst();
            joined.put(
                    group.map(Group::name).orElse(name),
                    group.map(one -> one.join()
                                    .apply(one.members().stream().map(rest::get).toList()))
                            .orElse(value));
        });
        return joined;
    }

    private static List<String> sides(String prefix) {
        return Css.SIDES.stream().map(side -> prefix + side).toList();
    }

    private static String spaced(List<String> values) {
        return String.join(" ", values);
    }

    private static String once(List<String> values) {
        return spaced(values.stream().distinct().toList());
    }
}
