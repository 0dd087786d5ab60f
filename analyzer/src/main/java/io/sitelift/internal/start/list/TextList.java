package io.sitelift.internal.start.list;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.office.Csv;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** A list in a text file: a sitemap, separated values, or one page to a line. */
final class TextList {
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#.*|^//(?:\\s.*|$)");
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?\\n");
    private static final String SEPARATORS = "\t;,|";

    private TextList() {}

    static List<ListEntry> read(String text, Path file, Consumer<String> warnings) {
        if (text.stripLeading().startsWith("<")) {
            return sitemap(text, file);
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        List<PageTable> readings = separators
                .chars()
                .mapToObj(separator -> Csv.read(text, (char) separator).flatMap(PageTable::in))
                .flatMap(Optional::stream)
                .toList();
        // One column is read line by line, since an address may have commas in it.
        Optional<PageTable> table = readings.stream()
                .filter(reading -> reading.isNamed() && reading.headers() > 1)
                .max(Comparator.comparingLong(PageTable::headers))
                .or(() -> readings.stream().filter(PageTable::isSplit).findFirst());
        if (table.isPresent()) {
            return table.get().entries(file + ", line ", warnings);
        }
        long header = readings.stream()
                .filter(PageTable::isNamed)
                .mapToLong(PageTable::headerNumber)
                .findFirst()
                .orElse(0);
        return lines(text, header, file);
    }

    private static List<ListEntry> lines(String text, long header, Path file) {
        List<String> lines = text.lines().toList();
        List<ListEntry> entries = new ArrayList<>();
        for (int i = (int) header; i < lines.size(); i++) {
            String line = COMMENT.matcher(ListEntry.trimmed(lines.get(i)))
                    .replaceFirst("")
                    .replaceAll("[\\s;,]+$", "")
                    .replaceFirst("^\"(.*)\"$", "$1");
            if (line.contains("\t") || line.matches("(?i)(?s)[^?]*[\\s;,|]\"?https?://.*|\".*")) {
                throw SiteliftException.badInput(
                        file + ", line " + (i + 1)
                                + " has several values or an open quote, and no header says which is the page. Put one address on each line, or add a header with a column \"url\".");
            }
            if (!line.isEmpty() && !line.matches("(?i)sep=.?")) {
                entries.add(ListEntry.of(file + ", line " + (i + 1), line));
            }
        }
        return entries;
    }

    private static List<ListEntry> sitemap(String text, Path file) {
        Document xml = Jsoup.parse(text, Parser.xmlParser());
        if (xml.selectFirst("*|sitemapindex") != null) {
            throw SiteliftException.badInput(
                    file
                            + " is an index of sitemaps, and lists no page itself. Give one of the sitemaps that it names, or leave --pages out and run: sitelift discover");
        }
        if (xml.selectFirst("*|urlset") == null) {
            throw SiteliftException.badInput(
                    file + " is markup, but no sitemap. Save the list as plain text, CSV or .xlsx.");
        }
        return xml.select("*|url > *|loc").stream()
                .map(loc -> ListEntry.of(file.toString(), ListEntry.trimmed(loc.text())))
                .toList();
    }
}
