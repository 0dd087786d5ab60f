package io.sitelift.internal.header.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The header's rows on one screen.
 *
 * @param measured false where the source's arrangement could not be used, and a usual one stands in
 */
public record Layout(Screen screen, List<Row> rows, boolean measured) {
    public Stream<ItemGroup> groups() {
        return rows.stream().flatMap(row -> row.groups().stream());
    }

    public Optional<Row> rowOf(String group) {
        return rows.stream()
                .filter(row -> row.groups().stream().anyMatch(one -> one.name().equals(group)))
                .findFirst();
    }

    public int height() {
        return rows.stream().mapToInt(row -> row.band().height()).sum();
    }

    /** The row of the main menu, or else of the brand. */
    Row mainRow() {
        return Stream.of(Role.SECTIONS, Role.BRAND)
                .flatMap(role -> rows.stream().filter(row -> row.has(role)))
                .findFirst()
                .orElse(rows.get(0));
    }
}
