package io.sitelift.internal.start.list;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.office.SheetRows;
import io.sitelift.internal.prompt.PlainText;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Refuses a list that is too long for one project, before any time goes into reading it. */
final class ListSize {
    static final int MOST_ROWS = 200_000;

    /** A list of the greatest length may still have a title and a header. */
    private static final int SPARE_ROWS = 50;

    private static final Pattern LOCATION = Pattern.compile("<(\\w+:)?url[\\s>]");

    private ListSize() {}

    static void checkText(String text, Path file) {
        check(
                text.stripLeading().startsWith("<")
                        ? LOCATION.matcher(text).results().count()
                        : text.lines().filter(line -> !line.isBlank()).count(),
                file);
    }

    static void checkWorkbook(byte[] bytes, Path file) {
        check(SheetRows.most(bytes, MOST_ROWS + SPARE_ROWS + 1), file);
    }

    private static void check(long rows, Path file) {
        if (rows > MOST_ROWS + SPARE_ROWS) {
            throw SiteliftException.badInput(file + " has more than " + PlainText.number(MOST_ROWS)
                    + " entries, which is the limit for one project. Split it by section into several projects, or"
                    + " leave --pages out and take a sample with: sitelift discover --max-pages N");
        }
    }
}
