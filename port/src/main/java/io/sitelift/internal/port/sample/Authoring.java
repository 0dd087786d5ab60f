package io.sitelift.internal.port.sample;

import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * What an author writes to get the block.
 *
 * @param title the table's first row; empty if it takes no table
 * @param rows of cells of lines, all rows of one length
 * @param options what may stand in parentheses after the title
 */
public record Authoring(String title, List<List<List<String>>> rows, List<String> options, List<String> notes) {
    private static final int MOST_ROWS = 3;
    private static final int LONGEST_LINE = 60;

    /** {@code samples} holds one for each variant, the plainest first. */
    public static Authoring of(String block, List<BlockSample> samples) {
        BlockSample sample = samples.get(0);
        Element body = Jsoup.parseBodyFragment(sample.html()).body();
        List<String> options = samples.stream()
                .flatMap(each -> each.options().stream())
                .distinct()
                .toList();
        if (sample.origin() == BlockSample.Origin.TRIGGER) {
            return new Authoring("", List.of(), options, notes(block, sample, body));
        }
        List<Element> rows = body.child(0).children().stream().limit(MOST_ROWS).toList();
        int width = rows.stream().mapToInt(Element::childrenSize).max().orElse(1);
        List<List<List<String>>> table = new ArrayList<>();
        for (Element row : rows) {
            List<List<String>> cells = new ArrayList<>(
                    row.children().stream().map(Authoring::lines).toList());
            while (cells.size() < width) {
                cells.add(List.of());
            }
            table.add(cells);
        }
        String title = PlainText.capitalised(block).replace('-', ' ');
        return new Authoring(title, table, options, notes(block, sample, body));
    }

    public int width() {
        return rows.isEmpty() ? 1 : rows.get(0).size();
    }

    private static List<String> notes(String block, BlockSample sample, Element body) {
        List<String> known = new ArrayList<>();
        Catalogue.SHIPPED.block(block).ifPresent(entry -> {
            known.add(entry.authoring().notes());
            entry.authoring().notedFields().forEach(field -> known.add(field.name() + ": " + field.notes()));
        });
        return switch (sample.origin()) {
            case PROJECT -> List.of("The table is from " + sample.place() + ".");
            case CATALOGUE -> known;
            case TRIGGER ->
                known.isEmpty() ? List.of("It takes no table. Write: " + String.join("; ", lines(body))) : known;
            case GUESS ->
                List.of(
                        "Neither project has a page with this block, so the table is a guess. Compare it with a document of the source's site.");
        };
    }

    private static List<String> lines(Element cell) {
        boolean paragraphs = cell.children().stream().anyMatch(Element::isBlock)
                && cell.ownText().isBlank();
        return (paragraphs ? cell.children().stream() : List.of(cell).stream())
                .map(Authoring::line)
                .toList();
    }

    private static String line(Element line) {
        String words = PlainText.shortened(line.text(), LONGEST_LINE);
        if (line.tagName().matches("h[1-6]")) {
            return "Heading " + line.tagName().charAt(1) + ": " + words;
        }
        if (!line.select("img").isEmpty()) {
            return ("(picture) " + words).strip();
        }
        if (line.is("ul, ol")) {
            return "List: " + words;
        }
        String link = line.select("strong a, a strong").isEmpty() ? "Link: " : "Bold link: ";
        return !words.isEmpty() && line.select("a").text().equals(line.text()) ? link + words : words;
    }
}
