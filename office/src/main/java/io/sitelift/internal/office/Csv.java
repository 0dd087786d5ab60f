package io.sitelift.internal.office;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes separated values. */
public final class Csv {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("\\s*[=+@\\-\\uff1d\\uff0b\\uff20\\uff0d]|[\\t\\r]");

    private Csv() {}

    /** Empty where the text's quotes do not fit this separator. */
    public static Optional<Grid> read(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Grid.Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long line = 1;
            for (CSVRecord record : parser) {
                rows.add(new Grid.Row(line, record.toList()));
                line = parser.getCurrentLineNumber() + 1;
            }
            return Optional.of(new Grid("", rows));
        } catch (IOException | UncheckedIOException openQuote) {
            return Optional.empty();
        }
    }

    /** With the mark by which Excel knows UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe. */
    public static String write(List<List<Object>> rows) {
        StringBuilder text = new StringBuilder("\uFEFF");
        for (List<Object> row : rows) {
            text.append(CSVFormat.DEFAULT.format(row.stream()
                            .map(cell -> cell instanceof String words
                                            && LIKE_A_FORMULA.matcher(words).lookingAt()
                                    ? "'" + words
                                    : cell)
                            .toArray()))
                    .append("\r\n");
        }
        return text.toString();
    }
}
