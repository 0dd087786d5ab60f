package io.sitelift.internal.document;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** EDS's rules for the names of classes and paths. */
public final class EdsNames {
    /** A character that nobody sees. */
    public static final String WORD_JOINER = "\u2060";

    private static final int LONGEST_SEGMENT = 120;
    private static final Pattern ICON = Pattern.compile("(?i):(?=#?[a-z_-]+[a-z\\d]*:)");

    private EdsNames() {}

    public static String className(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^0-9a-z]+", "-").replaceAll("^-|-$", "");
    }

    /** {@code Cards (Dark, two up)} gives cards, dark and two-up. */
    public static List<String> blockClasses(String title) {
        String[] parts = title.split("[(),]", -1);
        String name = className(parts[0]);
        return Stream.concat(
                        Stream.of(name.isEmpty() ? "block" : name),
                        Arrays.stream(parts).skip(1).map(EdsNames::className).filter(option -> !option.isEmpty()))
                .toList();
    }

    /** Any text as one step of a path, spelt in Latin letters; {@code fallback} if nothing of it is left. */
    public static String segment(String text, String fallback) {
        String words = className(AnyAscii.transliterate(Normalizer.normalize(text, Normalizer.Form.NFC)));
        return words.isEmpty() ? fallback : className(words.substring(0, Math.min(words.length(), LONGEST_SEGMENT)));
    }

    /** Adds the name to {@code taken}, with a number if it is there already, and returns what it added. */
    public static String unique(String name, Set<String> taken) {
        String free = name;
        for (int n = 2; !taken.add(free); n++) {
            free = name + "-" + n;
        }
        return free;
    }

    /** Compact JSON with an escape wherever EDS would take a colon for an icon's, or spoil an angle bracket. */
    public static String literalJson(String json) {
        return ICON.matcher(json)
                .replaceAll("\\\\u003a")
                .replace("<", "\\u003c")
                .replace(">", "\\u003e");
    }

    /** The text with an invisible character wherever EDS would take it for an icon or a section break. */
    public static String literal(String text) {
        return text.strip().matches("---|—")
                ? text + WORD_JOINER
                : ICON.matcher(text).replaceAll(":" + WORD_JOINER);
    }
}
