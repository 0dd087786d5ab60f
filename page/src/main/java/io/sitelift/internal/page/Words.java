package io.sitelift.internal.page;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the shape of a text says, in any language. */
public final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern NO_WIDTH = Pattern.compile("[\\u200b\\ufeff]");
    private static final String CURRENCY =
            "(?:\\p{Sc}|(?<!\\p{L})(?:USD|EUR|GBP|CHF|AUD|CAD|INR|AED|SEK|NOK|DKK|PLN|CZK|BRL|RON|Rs\\.?|Rp\\.?|kr\\.?|zł|Kč|Ft|TL|lei|руб\\.?|грн|euros?)(?!\\p{L})|[円元원])";
    private static final Pattern PRICE = Pattern.compile(CURRENCY + " ?\\d|\\d(?:[.,][-–])? ?" + CURRENCY);
    private static final Pattern FIGURE = Pattern.compile(
            "[^\\p{L}\\d]{0,3}\\d[\\d.,'’٬ /:x×–-]*[^\\p{L}\\d]{0,2}(?:\\p{L}{1,8}\\.?)?[^\\p{L}\\d]{0,3}");
    private static final Pattern ORDINAL =
            Pattern.compile("(?:\\p{L}{1,10} ?)?[#(]?(\\d{1,2})(?:[.):/]?|[.):] .*| [-–—] .*)");
    private static final String YEAR = "(?:1[6-9]|20)\\d\\d";
    private static final Pattern DATE = Pattern.compile(
            "(?<![\\d.,])" + YEAR
                    + "(?![\\d+%])|\\b\\d{1,2}[:h]\\d\\d(?!\\d)|\\b\\d{1,2}[./-]\\d{1,2}[./-]\\d{2,4}\\b|(?i:\\b\\d{1,2} ?[ap]\\.?m\\b)");
    private static final Pattern QUOTED = Pattern.compile("(?s)(?:[\"“„«»‘「『❝]|``|'').*");
    private static final Pattern SMALL_PRINT = Pattern.compile("(?i)[©ⓒ]|\\(c\\) ?\\d{4}|copyright");
    private static final Pattern PICTOGRAPH = Pattern.compile("[\\p{So}\\p{Co}\\p{Sk}\\p{Cn}\\ufe0f\\u200d]{1,4}");

    private Words() {}

    public static String tidy(String text) {
        return SPACE.matcher(NO_WIDTH.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** The start of a text, never cut within a character. */
    public static String start(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length)).strip();
    }

    /** Length as a reader feels it: an ideograph says as much as about three letters. */
    public static int weight(String text) {
        return text.codePoints()
                .map(c -> c >= 0x2e80 && Character.isLetter(c) ? 3 : 1)
                .sum();
    }

    public static boolean hasPrice(String text) {
        return PRICE.matcher(text).find();
    }

    /** A number with at most a sign and a unit: 98%, 1,200+, $4M, 24/7. */
    public static boolean isFigure(String text) {
        return text.length() <= 18 && FIGURE.matcher(text).matches();
    }

    /** The number in "01", "Step 2" or "3. Deliver". */
    public static OptionalInt ordinal(String text) {
        Matcher ordinal = ORDINAL.matcher(text);
        return ordinal.matches() ? OptionalInt.of(Integer.parseInt(ordinal.group(1))) : OptionalInt.empty();
    }

    /** A short text with a year, a date or a time of day. */
    public static boolean isDate(String text) {
        return text.length() <= 40 && DATE.matcher(text).find();
    }

    /** A text that opens with a date and may go on. */
    public static boolean startsWithDate(String text) {
        Matcher date = DATE.matcher(start(text, 30));
        return date.find()
                && (date.start() == 0
                        || text.substring(0, date.start())
                                .matches("(?:\\d{1,2}\\S{0,2} )?\\p{L}{3,10}\\.?,? (?:\\d{1,2}\\S{0,3} )?"));
    }

    public static boolean isQuoted(String text) {
        return QUOTED.matcher(text).matches();
    }

    public static boolean isSmallPrint(String text) {
        return SMALL_PRINT.matcher(text).find();
    }

    /** An emoji, a dingbat or a character of an icon font. */
    public static boolean isPictograph(String text) {
        return PICTOGRAPH.matcher(text).matches() && !isSmallPrint(text);
    }

    public static boolean hasLetters(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }
}
