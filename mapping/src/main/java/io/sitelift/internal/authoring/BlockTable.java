package io.sitelift.internal.authoring;

import io.sitelift.internal.render.Markdown;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an editor types for one block.
 *
 * @param name the first row; null for content that needs no table
 * @param rows each a list of cells; short ones are filled up
 * @param moreRows how many more the original has
 * @param caption introduces a spreadsheet, whose first row names its columns
 */
public record BlockTable(
        @Nullable String name,
        List<List<Cell>> rows,
        int moreRows,
        @Nullable String caption) {
    public BlockTable {
        int width = Math.max(1, rows.stream().mapToInt(List::size).max().orElse(0));
        rows = rows.stream()
                .map(row -> Stream.concat(row.stream(), Stream.generate(() -> new Cell(List.of())))
                        .limit(width)
                        .toList())
                .toList();
    }

    BlockTable(@Nullable String name, List<List<Cell>> rows, int moreRows) {
        this(name, rows, moreRows, null);
    }

    /** The paragraphs in one cell. */
    public record Cell(List<Piece> pieces) {
        public static Cell of(String words) {
            return new Cell(List.of(FlowPieces.text(words)));
        }

        public String markdown() {
            return pieces.stream().map(Piece::markdown).collect(Collectors.joining("<br>"));
        }
    }

    public int width() {
        return rows.isEmpty() ? 1 : rows.get(0).size();
    }

    /** A pipe table, or paragraphs. */
    public String markdown() {
        if (caption != null) {
            return Markdown.escape(caption) + "\n\n" + line(rows.get(0)) + rule() + lines(rows.subList(1, rows.size()));
        }
        if (name == null) {
            return rows.stream()
                    .flatMap(List::stream)
                    .flatMap(cell -> cell.pieces().stream())
                    .map(piece -> "> " + piece.markdown())
                    .collect(Collectors.joining("\n>\n"));
        }
        return "| " + Markdown.escape(name) + " |" + " |".repeat(width() - 1) + rule() + lines(rows);
    }

    private String rule() {
        return "\n|" + "---|".repeat(width());
    }

    private static String lines(List<List<Cell>> rows) {
        return rows.stream().map(row -> "\n" + line(row)).collect(Collectors.joining());
    }

    private static String line(List<Cell> row) {
        return row.stream().map(Cell::markdown).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
