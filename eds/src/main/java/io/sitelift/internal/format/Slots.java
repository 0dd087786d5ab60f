package io.sitelift.internal.format;

import io.sitelift.internal.document.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;

/** Lays a table out as Word wants it: a cell that spans rows has a place in each of them. */
final class Slots {
    private Slots() {}

    /** {@code continued} says that the cell began in an earlier row. */
    record Slot(Cell cell, boolean continued) {}

    private record Hanging(Cell cell, int lastRow) {}

    static List<List<Slot>> of(List<List<Cell>> rows) {
        List<List<Slot>> slots = new ArrayList<>();
        TreeMap<Integer, Hanging> hanging = new TreeMap<>();
        for (List<Cell> cells : rows) {
            hanging.values().removeIf(above -> above.lastRow() < slots.size());
            Deque<Cell> left = new ArrayDeque<>(cells);
            List<Slot> row = new ArrayList<>();
            int column = 0;
            while (row.isEmpty() || !left.isEmpty() || hanging.ceilingKey(column) != null) {
                Hanging above = hanging.get(column);
                Cell cell = above != null ? above.cell() : left.isEmpty() ? new Cell(List.of()) : left.pop();
                if (above == null && cell.rows() > 1) {
                    hanging.put(column, new Hanging(cell, slots.size() + cell.rows() - 1));
                }
                row.add(new Slot(cell, above != null));
                column += cell.columns();
            }
            slots.add(row);
        }
        return slots;
    }
}
