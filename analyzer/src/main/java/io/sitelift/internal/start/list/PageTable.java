package io.sitelift.internal.start.list;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.office.Grid;
import io.sitelift.internal.prompt.PlainText;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of pages in a sheet or a CSV file: where it starts, and which column is which. */
final class PageTable {
    private static final Columns NAMES = Json.resource(PageTable.class, "columns.json", Columns.class);
    private static final int MOST_TITLE_ROWS = 50;

    private final Grid.Row header;
    private final List<Grid.Row> body;

    private PageTable(Grid.Row header, List<Grid.Row> body) {
        this.header = header;
        this.body = body;
    }

    /** The headers by which columns are known. */
    record Columns(
            List<List<String>> address,
            List<String> slug,
            List<String> template,
            List<String> status,
            List<String> contentType) {}

    /** The header is the row with the best known name, or else the row right above the first address. */
    static Optional<PageTable> in(Grid grid) {
        List<Grid.Row> rows = grid.rows().stream()
                .map(row -> new Grid.Row(
                        row.number(),
                        row.cells().stream().map(ListEntry::trimmed).toList()))
                .filter(row ->
                        !String.join("", row.cells()).isEmpty() && !row.cell(0).matches("(?s)#.*\\D.*|//\\s.*"))
                .toList();
        int searched = Math.min(rows.size(), MOST_TITLE_ROWS);
        // A title may name the site, so a header below an address still counts if its name leaves no doubt.
        OptionalInt first = IntStream.range(0, searched)
                .filter(i -> hasAddress(rows.get(i)))
                .findFirst();
        OptionalInt named = IntStream.range(0, searched)
                .filter(i ->
                        !hasAddress(rows.get(i)) && addressRank(rows.get(i)).isPresent())
                .filter(i ->
                        i <= first.orElse(searched) || addressRank(rows.get(i)).getAsInt() == 0)
                .boxed()
                .max(Comparator.<Integer>comparingInt(
                                i -> -addressRank(rows.get(i)).getAsInt())
                        .thenComparing(i -> -i))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        if (named.isEmpty() && first.isEmpty()) {
            return Optional.empty();
        }
        int start = named.isPresent() ? named.getAsInt() + 1 : first.getAsInt();
        return Optional.of(new PageTable(
                start == 0 ? new Grid.Row(0, List.of()) : rows.get(start - 1), rows.subList(start, rows.size())));
    }

    /** Whether a header names the column of addresses. */
    boolean isNamed() {
        return addressRank(header).isPresent();
    }

    long headerNumber() {
        return header.number();
    }

    /** How many columns have a header. */
    long headers() {
        return header.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether every row has several cells. */
    boolean isSplit() {
        return body.stream()
                .allMatch(row -> row.cells().size() > 1 && !row.cell(0).contains("?"));
    }

    /** {@code place} names the file and ends in the word for a row. */
    List<ListEntry> entries(String place, Consumer<String> warnings) {
        int address = addressColumn(place);
        int slug = column(NAMES.slug());
        int template = column(NAMES.template());
        if (headers() == 0
                && body.stream()
                        .anyMatch(row -> row.cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                > 1)) {
            warnings.accept(
                    place + body.get(0).number()
                            + ": there is no header, so only the addresses are read. To read more, add the header: url, slug, template");
        }
        List<Grid.Row> listed = body.stream()
                .filter(row -> !row.cell(address).isEmpty() && !row.cells().equals(header.cells()))
                .toList();
        List<Grid.Row> pages = listed.stream().filter(this::isPage).toList();
        if (pages.size() < listed.size()) {
            warnings.accept("Left out " + PlainText.count(listed.size() - pages.size(), "row")
                    + " whose status or content type is not that of a page.");
        }
        return pages.stream()
                .map(row -> new ListEntry(place + row.number(), row.cell(address), row.cell(slug), row.cell(template)))
                .toList();
    }

    /** A crawler lists pictures, scripts, redirects and errors too. */
    private boolean isPage(Grid.Row row) {
        String type = row.cell(column(NAMES.contentType())).toLowerCase(Locale.ROOT);
        return !row.cell(column(NAMES.status())).matches("(?s)0|[345]\\d\\d(\\D.*)?")
                && (type.contains("html") || !type.matches("(?s)(text|image|application|font|video|audio)/.*"));
    }

    private int addressColumn(String place) {
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Integer> filled = IntStream.range(0, width)
                .filter(column -> body.stream().anyMatch(row -> ListEntry.isAddress(row.cell(column))))
                .boxed()
                .toList();
        List<Integer> candidates = NAMES.address().stream()
                .map(names -> columns(names).stream()
                        .filter(column -> filled.isEmpty() || filled.contains(column))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(filled);
        if (candidates.size() > 1) {
            throw SiteliftException.badInput(place + Math.max(1, header.number()) + ": several columns hold addresses ("
                    + candidates.stream()
                            .map(column ->
                                    header.cell(column).isEmpty() ? "column " + (column + 1) : header.cell(column))
                            .collect(Collectors.joining(", "))
                    + "). Give the one with the pages the header \"url\", and no other.");
        }
        return candidates.isEmpty() ? -1 : candidates.get(0);
    }

    private int column(List<String> names) {
        return columns(names).stream()
                .min(Comparator.comparingInt(column -> names.indexOf(key(header.cell(column)))))
                .orElse(-1);
    }

    private List<Integer> columns(List<String> names) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> names.contains(key(header.cell(column))))
                .boxed()
                .toList();
    }

    private static OptionalInt addressRank(Grid.Row row) {
        return IntStream.range(0, NAMES.address().size())
                .filter(rank -> row.cells().stream()
                        .map(PageTable::key)
                        .anyMatch(NAMES.address().get(rank)::contains))
                .findFirst();
    }

    private static boolean hasAddress(Grid.Row row) {
        return row.cells().stream().anyMatch(ListEntry::isAddress);
    }

    private static String key(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\P{L}", "");
    }
}
