package io.sitelift.internal.site.block;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.site.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;

/** A block's own sketch, which still lies in the page's, and the rows that an editor sees. */
public record Carved(Sketch root, List<List<Cell>> rows) {
    /** Tells each slot its cell. {@code first} is the position of the first of these cells. */
    static List<Cell> cells(List<List<Sketch>> slotsByCell, int first) {
        List<Cell> cells = new ArrayList<>();
        for (List<Sketch> slots : slotsByCell) {
            slots.forEach(slot -> slot.putInCell(first + cells.size()));
            cells.add(new Cell(
                    slots.stream().flatMap(slot -> slot.flows().stream()).toList()));
        }
        return cells;
    }

    /** For a block whose cells each have a place of their own, and so are counted across its rows. */
    static Carved fixed(Sketch root, List<List<List<Sketch>>> slotsByRow) {
        List<List<Cell>> rows = new ArrayList<>();
        int cells = 0;
        for (List<List<Sketch>> row : slotsByRow) {
            rows.add(cells(row, cells));
            cells += row.size();
        }
        return new Carved(root, rows);
    }
}
