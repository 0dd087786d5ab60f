package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Makes the slot of a table. Its cells get the styles that most had, by head, stripe and column. */
record TableSlots(BoxStyles styles) {
    private static final int MOST_COLUMNS = 12;
    private static final double CONSISTENT = 0.8;
    private static final Pattern GROUND = Pattern.compile("background-color");
    private static final Pattern OF_A_COLUMN = Pattern.compile("color|font-weight|text-align");

    Sketch of(Passage passage, Flow.Grid grid) {
        Node table = passage.node();
        CssSet own = styles.of(table).map(css -> css.with("display", "table").without("min-height"));
        Sketch slot = Sketch.slot(table, styles.look(table).boxes(), own, SlotKinds.TABLE, List.of(grid));
        List<Node> rows = table.subtree().stream()
                .filter(node -> node.is("tr") && !node.filledChildren().isEmpty())
                .toList();
        List<Node> head = rows.subList(0, grid.headed() && !rows.isEmpty() ? 1 : 0);
        List<Node> body = rows.subList(head.size(), rows.size());
        commonest(cellsOf(head)).ifPresent(cell -> slot.rules().put(" th", cell));
        commonest(cellsOf(body)).ifPresent(cell -> addBody(slot, cell, body));
        addWidths(slot, rows, grid);
        addMarked(slot, " strong", body, text -> text.isText() && text.style().bold() && !text.within(Node::isLink));
        body.stream()
                .flatMap(row -> row.subtree().stream())
                .filter(Node::isLink)
                .findFirst()
                .ifPresent(link -> addLink(slot, link));
        return slot;
    }

    private void addBody(Sketch slot, CssSet usual, List<Node> rows) {
        Optional<CssSet> odd = stripe(rows, 0);
        Optional<CssSet> even = stripe(rows, 1);
        boolean striped = odd.isPresent() && even.isPresent() && !odd.equals(even);
        slot.rules().put(" td", striped ? usual.without(GROUND).with(odd.get()) : usual);
        if (striped) {
            slot.rules().put(" tr:nth-child(even) td", usual.without(GROUND).with(even.get()));
        }
        int columns = rows.stream().mapToInt(row -> cellsIn(row).size()).max().orElse(0);
        for (int column = 0; column < Math.min(columns, MOST_COLUMNS); column++) {
            int place = column;
            List<Node> cells = rows.stream()
                    .map(TableSlots::cellsIn)
                    .filter(all -> all.size() == columns)
                    .map(all -> all.get(place))
                    .filter(cell -> cell.leaves() > 0)
                    .toList();
            commonest(cells)
                    .map(cell -> cell.only(OF_A_COLUMN))
                    .filter(type -> !type.equals(usual.only(OF_A_COLUMN)))
                    .ifPresent(type -> slot.rules().put(" td:nth-child(" + (place + 1) + ")", type));
        }
    }

    /** The ground that nearly every second row has. */
    private Optional<CssSet> stripe(List<Node> rows, int first) {
        List<CssSet> grounds = new ArrayList<>();
        for (int i = first; i < rows.size(); i += 2) {
            grounds.add(cell(rows.get(i).filledChildren().get(0)).only(GROUND));
        }
        return grounds.stream()
                .distinct()
                .filter(ground -> Collections.frequency(grounds, ground) >= grounds.size() * CONSISTENT)
                .findFirst();
    }

    /** Only where the table's width was given. Else its text decides, as it did. */
    private void addWidths(Sketch slot, List<Node> rows, Flow.Grid grid) {
        List<Node> cells = rows.isEmpty() ? List.of() : cellsIn(rows.get(0));
        boolean given = slot.own().desktop().has("width")
                && cells.size() == grid.rows().get(0).size()
                && cells.size() <= MOST_COLUMNS;
        for (int i = 0; given && i < cells.size() - 1; i++) {
            Node cell = cells.get(i);
            slot.rules().put(" tr:first-child > :nth-child(" + (i + 1) + ")", CssSet.of(device -> {
                int width = styles.look(cell).box(device).width();
                int whole = styles.look(rows.get(0)).box(device).width();
                return width > 0 && width < whole
                        ? Css.NONE.with("width", Math.round(width * 100.0 / whole) + "%")
                        : Css.NONE;
            }));
        }
    }

    private void addMarked(Sketch slot, String key, List<Node> rows, Predicate<Node> marked) {
        rows.stream()
                .flatMap(row -> row.subtree().stream())
                .filter(node -> node.characters() > 0)
                .filter(marked)
                .findFirst()
                .ifPresent(text -> slot.rules().put(key, styles.look(text).own().only(PropertyGroups.TYPE)));
    }

    private void addLink(Sketch slot, Node link) {
        CssSet box = styles.of(link).map(Css::uninherited);
        slot.rules()
                .put(
                        TextSlots.LINK,
                        box.with(styles.look(wordsIn(link)).own().only(PropertyGroups.TYPE))
                                .with(box.only(Pattern.compile("text-decoration"))));
        styles.addStates(link, slot, TextSlots.LINK);
    }

    private Optional<CssSet> commonest(List<Node> cells) {
        Map<CssSet, Integer> counts = new LinkedHashMap<>();
        cells.forEach(cell -> counts.merge(cell(cell), 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** A cell's styles, with the type of its words and the paint of its row. */
    private CssSet cell(Node cell) {
        Node row = Objects.requireNonNull(cell.parent());
        CssSet paint = styles.of(Objects.requireNonNullElse(row.parent(), row))
                .only(GROUND)
                .with(styles.of(row).only(Pattern.compile("background-color|border-(top|bottom)|height")));
        Node words = wordsIn(cell).within(Node::isLink) ? cell : wordsIn(cell);
        return paint.with(styles.of(cell))
                .with(styles.look(words).own().only(PropertyGroups.TYPE))
                .without(FieldSlots.NOT_OF_A_LINE)
                .map(css -> css.without("width", "min-height", "max-width", "box-sizing")
                        .with("display", "table-cell"));
    }

    private static Node wordsIn(Node element) {
        return element.subtree().stream()
                .filter(node -> node.isText() && node.characters() > 0)
                .max(Comparator.comparingInt(Node::characters))
                .orElse(element);
    }

    private static List<Node> cellsOf(List<Node> rows) {
        return rows.stream().flatMap(row -> row.filledChildren().stream()).toList();
    }

    private static List<Node> cellsIn(Node row) {
        return row.children().stream()
                .filter(node -> node.is("td") || node.is("th"))
                .toList();
    }
}
