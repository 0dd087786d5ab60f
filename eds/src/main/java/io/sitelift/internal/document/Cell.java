package io.sitelift.internal.document;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A cell of a block or a table. Only a table's cells may span others. */
public record Cell(List<Flow> content, int columns, int rows) {
    public Cell(List<Flow> content) {
        this(content, 1, 1);
    }

    public static Cell of(Span span) {
        return new Cell(List.of(Flow.Paragraph.of(span)));
    }

    static Stream<Span> spansOf(List<List<Cell>> rows) {
        return rows.stream()
                .flatMap(List::stream)
                .flatMap(cell -> cell.content.stream())
                .flatMap(Flow::allSpans);
    }

    static List<List<Cell>> rewritten(List<List<Cell>> rows, UnaryOperator<List<Span>> change) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> new Cell(Flow.rewritten(cell.content, change), cell.columns, cell.rows))
                        .toList())
                .toList();
    }
}
