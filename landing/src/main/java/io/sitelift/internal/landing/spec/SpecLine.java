package io.sitelift.internal.landing.spec;

import io.sitelift.internal.files.Fields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line of a spec, taken apart.
 *
 * @param key null for a line that is not "key: value"
 */
record SpecLine(
        int number, int indent, boolean dashed, @Nullable String key, String value) {
    private static final Pattern DASH = Pattern.compile("(?s)(?:[-*+•–]|\\d{1,3}[.)])(?: +(.*)|$)");
    private static final String EMPHASIS = "[*`]{0,2}";
    private static final String KEY = EMPHASIS + "([A-Za-z][\\w -]{0,39}?)" + EMPHASIS;
    /** Bold may end after it, and the colon of an address is none. */
    private static final String COLON = " ?:(?:\\*\\*(?= ))?(?!//)";

    private static final Pattern PAIR = Pattern.compile("(?s)" + KEY + COLON + "(.*)");

    static SpecLine of(int number, String line) {
        String spaced = line.replace("\t", "    ").replace('\u00a0', ' ');
        int indent = spaced.length() - spaced.stripLeading().length();
        Matcher dash = DASH.matcher(spaced.strip());
        boolean dashed = dash.matches();
        String text = dashed ? Fields.text(dash.group(1)) : spaced.strip();
        Matcher pair = PAIR.matcher(text);
        if (pair.matches()) {
            String key = Field.key(pair.group(1));
            String value = pair.group(2);
            // A sentence may hold a colon, and so may an address.
            boolean spacedValue = value.isEmpty() || value.startsWith(" ");
            boolean named = dashed
                    ? pair.group(1).split(" ").length <= 3
                    : indent > 0 && pair.group(1).matches("[a-z]\\S*");
            if (Field.isKnown(key) || (spacedValue && named)) {
                return new SpecLine(number, indent, dashed, key, value.strip());
            }
        }
        return new SpecLine(number, indent, dashed, null, text);
    }
}
