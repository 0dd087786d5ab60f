package io.sitelift.internal.prompt;

import java.util.Locale;

/** Small help with wording, shared by the terminal and the reports. */
public final class PlainText {
    private PlainText() {}

    /** The text on one line, without the control characters through which a page could steer a terminal. */
    public static String line(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }

    /** Such as "1 page" or "1,200 pages". */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The text, which must not be empty, with its first letter in upper case. */
    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** A rounded percentage that is 0 only for none and 100 only for all. */
    public static int percent(long part, long whole) {
        if (part <= 0 || whole <= 0) {
            return 0;
        }
        return part >= whole ? 100 : (int) Math.max(1, Math.min(99, Math.round(100.0 * part / whole)));
    }

    /** The text with single spaces, cut at a word where it is longer than {@code most} characters. */
    public static String shortened(String text, int most) {
        String plain = line(text).replaceAll("[\\s\\u00a0]+", " ").strip();
        if (plain.codePointCount(0, plain.length()) <= most) {
            return plain;
        }
        String start = plain.substring(0, plain.offsetByCodePoints(0, most - 1));
        int space = start.lastIndexOf(' ');
        return (space > most / 2 ? start.substring(0, space) : start) + "…";
    }
}
