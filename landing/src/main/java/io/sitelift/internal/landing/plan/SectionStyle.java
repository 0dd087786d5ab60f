package io.sitelift.internal.landing.plan;

import io.sitelift.internal.landing.design.Theme;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a section is set on the page. A number is 0, and a name empty, where the spec says nothing.
 *
 * @param background the name of a theme colour
 */
public record SectionStyle(
        int columns,
        int phoneColumns,
        String background,
        boolean centred,
        int headingSize,
        int phoneHeadingSize,
        int headingWeight,
        boolean hideOnPhone) {
    private static final List<Integer> COLUMNS = List.of(1, 2, 3, 4, 6);
    private static final List<String> NUMBERS = List.of("one|single|full", "two", "three", "four", "five", "six");

    static SectionStyle of(PageSection section, Theme theme, Notes notes) {
        return new SectionStyle(
                columns(section, Field.LAYOUT, notes),
                columns(section, "phoneColumns", notes),
                background(section, theme, notes),
                section.text("align").matches("(?i)cent(er|re)(e?d)?"),
                number(section, "headingSize", notes),
                number(section, "phoneHeadingSize", notes),
                number(section, "headingWeight", notes),
                section.text("hideOnPhone").equals("true"));
    }

    /** The first number in a text, in digits or as a word up to six; 0 if there is none. */
    public static int count(String text) {
        for (String word : text.toLowerCase(Locale.ROOT).split("[^a-z0-9]+|(?<=\\d)(?=[a-z])")) {
            for (int i = 0; i < NUMBERS.size(); i++) {
                if (word.matches(NUMBERS.get(i))) {
                    return i + 1;
                }
            }
            if (word.matches("\\d{1,4}")) {
                return Integer.parseInt(word);
            }
        }
        return 0;
    }

    public static boolean fitsGrid(int columns) {
        return COLUMNS.contains(columns);
    }

    private static int columns(PageSection section, String field, Notes notes) {
        String typed = section.text(field);
        if (typed.matches("(?i)(grid)?") || fitsGrid(count(typed))) {
            return count(typed);
        }
        notes.warn(
                section,
                "has the " + field + " \"" + typed + "\". A grid has 1, 2, 3, 4 or 6 columns, so the default is used.");
        return 0;
    }

    private static int number(PageSection section, String field, Notes notes) {
        String typed = section.text(field);
        if (!typed.matches("(\\d{1,3}(px)?)?")) {
            notes.warn(
                    section, "has the " + field + " \"" + typed + "\", which is not a whole number. It is left out.");
            return 0;
        }
        return count(typed);
    }

    private static String background(PageSection section, Theme theme, Notes notes) {
        String typed = section.text(Field.BACKGROUND);
        if (typed.isEmpty() || theme.colours().containsKey(typed)) {
            return typed;
        }
        Optional<String> nearest = ColourNames.parse(typed).flatMap(theme::nearest);
        if (nearest.isEmpty()) {
            notes.warn(
                    section,
                    "has the background \"" + typed + "\". Give a colour, or one of "
                            + String.join(", ", theme.colours().keySet()) + ".");
        }
        return nearest.orElse("");
    }
}
