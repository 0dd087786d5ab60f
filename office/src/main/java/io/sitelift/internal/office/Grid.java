package io.sitelift.internal.office;

import java.util.List;

/** Rows of text, as a sheet or a CSV file has them. */
public record Grid(String name, List<Row> rows) {
    /** {@code number} is the line or row that a person sees, from 1. */
    public record Row(long number, List<String> cells) {
        /** Empty past the row's end. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }
}
