package io.sitelift.internal.authoring;

import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts a component's anatomy into what becomes a table's rows or columns. */
final class Groups {
    private static final Set<String> WORDED = Set.of("heading", "text", "button", "link");

    private Groups() {}

    /** The parts outside any item, followed by the first item's. A component without anatomy is its own one part. */
    static List<Part> whole(Component component, List<EdsAuthoring.Field> fields) {
        if (component.anatomy().isEmpty()) {
            String type = fields.stream()
                    .map(EdsAuthoring.Field::type)
                    .filter(WORDED::contains)
                    .findFirst()
                    .orElse("text");
            return List.of(new Part(type, component.rect(), null, component.text(), null, null));
        }
        List<Part> outside =
                component.anatomy().stream().filter(part -> part.item() == null).toList();
        List<List<Part>> items = items(component);
        return items.isEmpty()
                ? outside
                : Stream.concat(outside.stream(), items.get(0).stream()).toList();
    }

    /** Each repeated item's parts. An item without fields of its own is its text. */
    static List<List<Part>> items(Component component) {
        Map<Integer, List<Part>> items = new LinkedHashMap<>();
        for (Part part : component.anatomy()) {
            if (part.item() != null) {
                items.computeIfAbsent(part.item(), number -> new ArrayList<>()).add(part);
            }
        }
        return items.values().stream()
                .map(parts -> parts.size() == 1 && parts.get(0).type().equals(Part.ITEM)
                        ? List.of(
                                new Part(
                                        "text",
                                        parts.get(0).rect(),
                                        null,
                                        parts.get(0).text(),
                                        null,
                                        null),
                                parts.get(0))
                        : parts)
                .toList();
    }

    /** The parts that stand side by side, from left to right. */
    static List<List<Part>> columns(Component component) {
        List<Part> shown = component.anatomy().stream()
                .filter(part -> part.rect().hasArea() && !part.type().equals(Part.ITEM))
                .toList();
        List<List<Part>> columns = new ArrayList<>();
        int right = Integer.MIN_VALUE;
        for (Part part : shown.stream()
                .sorted(Comparator.comparingInt(found -> found.rect().x()))
                .toList()) {
            // Pictures often reach a little into the next column.
            if (part.rect().x() + part.rect().width() / 8 >= right) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).add(part);
            right = Math.max(right, part.rect().right());
        }
        columns.forEach(column -> column.sort(Comparator.comparingInt(shown::indexOf)));
        return columns;
    }
}
