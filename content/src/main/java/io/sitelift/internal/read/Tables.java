package io.sitelift.internal.read;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads tables of data. Tables that only lay a page out are read like any other box. */
public final class Tables {
    private static final int LONGEST_CELL = 400;
    private static final int WIDEST_SPAN = 60;
    private static final int LEAST_ROWS_AROUND_A_TABLE = 3;

    private Tables() {}

    /** {@code declared} says that detection or a rule takes it for data. */
    public static boolean holdsData(Node table, boolean declared) {
        List<List<Node>> rows = rows(table);
        if (rows.isEmpty()
                || table.hasRole("presentation")
                || table.holds(
                        node -> FormControls.isControl(node) && node.isMedia() && !FormControls.onlyShows(node))) {
            return false;
        }
        List<Node> cells = rows.stream().flatMap(List::stream).toList();
        if (declared || isHeaded(table)) {
            return true;
        }
        // Layouts are made of tables in tables. Data has them in a few cells at most.
        long nesting = cells.stream()
                .filter(cell -> cell.holds(node -> node.is("table")))
                .count();
        if (nesting > 0 && (rows.size() < LEAST_ROWS_AROUND_A_TABLE || nesting * 4 > cells.size())) {
            return false;
        }
        return rows.stream()
                                .filter(row -> row.stream()
                                                .filter(cell -> cell.characters() > 0)
                                                .count()
                                        >= 2)
                                .count()
                        >= 2
                && cells.stream().allMatch(cell -> cell.characters() <= LONGEST_CELL && !cell.holds(Node::isHeading));
    }

    /** Whether it has header cells, which no layout has. */
    public static boolean isHeaded(Node table) {
        List<Node> cells = rows(table).stream().flatMap(List::stream).toList();
        return !table.hasRole("presentation")
                && cells.size() > 1
                && cells.stream().anyMatch(cell -> cell.is("th"));
    }

    /** Its caption, then the table. */
    static List<Passage> of(Node table, Function<Node, List<Passage>> reader) {
        List<Passage> passages = new ArrayList<>();
        table.children().stream()
                .filter(node -> node.is("caption"))
                .forEach(caption -> passages.addAll(reader.apply(caption)));
        List<List<Node>> rows = rows(table);
        List<List<Cell>> cells = new ArrayList<>();
        for (List<Node> row : rows) {
            int rowsLeft = rows.size() - cells.size();
            cells.add(row.stream()
                    .map(cell -> new Cell(
                            reader.apply(cell).stream()
                                    .filter(passage -> !passage.is(Passage.DIVIDER))
                                    .map(Passage::flow)
                                    .toList(),
                            span(cell, "colspan", WIDEST_SPAN),
                            span(cell, "rowspan", rowsLeft)))
                    .toList());
        }
        boolean headed = rows.get(0).stream()
                .allMatch(cell -> cell.is("th")
                        || isBold(cell)
                        || cell.closest(node -> node.is("thead")).isPresent());
        passages.add(new Passage(new Flow.Grid(headed && rows.size() > 1, cells), Passage.TABLE, table, table.box()));
        return passages;
    }

    private static boolean isBold(Node cell) {
        return cell.subtree().stream()
                .allMatch(node ->
                        !node.isText() || node.characters() == 0 || node.style().bold());
    }

    private static int span(Node cell, String attribute, int most) {
        String value = cell.attribute(attribute).strip();
        return value.matches("[1-9]\\d{0,4}") ? Math.min(Integer.parseInt(value), most) : 1;
    }

    /** Its own rows, without those of the tables in its cells. */
    static List<List<Node>> rows(Node table) {
        return table.subtree().stream()
                .filter(node -> node.is("tr")
                        && node.closest(above -> above.is("table")).equals(Optional.of(table)))
                .map(row -> row.children().stream()
                        .filter(cell -> cell.is("td") || cell.is("th"))
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
    }
}
