package io.sitelift.internal.compose;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the columns that passages stand in. */
final class SideBySide {
    private SideBySide() {}

    /** The columns in the order of the page; one column if nothing stands side by side. */
    static List<List<Passage>> columns(List<Passage> passages) {
        List<List<Passage>> byBox = across(branches(passages));
        List<List<Passage>> columns = byBox.size() > 1
                ? byBox
                : across(passages.stream().map(List::of).toList());
        return columns.stream()
                .map(column -> passages.stream().filter(column::contains).toList())
                .toList();
    }

    /** The passages by the child of their common ancestor that they lie in. */
    private static List<List<Passage>> branches(List<Passage> passages) {
        Optional<Node> common = passages.stream()
                .findFirst()
                .flatMap(first -> first.node()
                        .closest(above -> passages.stream().allMatch(passage -> above.contains(passage.node()))));
        Map<Optional<Node>, List<Passage>> branches = new LinkedHashMap<>();
        for (Passage passage : passages) {
            branches.computeIfAbsent(
                            passage.node()
                                    .closest(above ->
                                            Optional.ofNullable(above.parent()).equals(common)),
                            key -> new ArrayList<>())
                    .add(passage);
        }
        return List.copyOf(branches.values());
    }

    private static List<List<Passage>> across(List<List<Passage>> groups) {
        // What is not laid out stays with what comes before it.
        List<List<Passage>> placed = new ArrayList<>();
        for (List<Passage> group : groups) {
            if (placed.isEmpty() || box(group).hasArea()) {
                placed.add(new ArrayList<>());
            }
            placed.get(placed.size() - 1).addAll(group);
        }
        placed.sort(Comparator.comparingInt(group -> box(group).x()));
        List<List<Passage>> columns = new ArrayList<>();
        for (List<Passage> group : placed) {
            Rect before = columns.isEmpty() ? Rect.NONE : box(columns.get(columns.size() - 1));
            // Pictures often reach a little into the next column.
            if (columns.isEmpty()
                    || box(group).x() + Math.min(box(group).width(), before.width()) / 3 >= before.right()) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).addAll(group);
        }
        if (!groups.isEmpty() && groups.get(0).get(0).node().style().is(StyleProperty.DIRECTION, "rtl")) {
            Collections.reverse(columns);
        }
        return columns;
    }

    private static Rect box(List<Passage> passages) {
        return passages.stream().map(Passage::rect).reduce(Rect.NONE, Rect::union);
    }
}
