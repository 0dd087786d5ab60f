package io.sitelift.internal.authoring;

import io.sitelift.internal.render.Markdown;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an editor types for one block.
 *
 * @param name the first row; null for content that needs no table
 * @param rows each a list of cells, all of one length
 * @param moreRows how many more the original has
 */
public record Table(@Nullable String name, List<List<Cell>> rows, int moreRows) {
    /** The paragraphs in one cell. */
    public record Cell(List<Piece> pieces) {
        public String markdown() {
            return pieces.stream().map(Piece::markdown).collect(Collectors.joining("<br>"));
        }
    }

    public int width() {
        return rows.isEmpty() ? 1 : rows.get(0).size();
    }

    /** A pipe table, or paragraphs. */
    public String markdown() {
        if (name == null) {
            return rows.stream()
                    .flatMap(List::stream)
                    .flatMap(cell -> cell.pieces().stream())
                    .map(piece -> "> " + piece.markdown())
                    .collect(Collectors.joining("\n>\n"));
        }
        StringBuilder table = new StringBuilder(
                "| " + Markdown.escape(name) + " |" + " |".repeat(width() - 1) + "\n|" + "---|".repeat(width()));
        rows.forEach(
                row -> table.append(row.stream().map(Cell::markdown).collect(Collectors.joining(" | ", "\n| ", " |"))));
        return table.toString();
    }
}
