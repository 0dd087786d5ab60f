package io.sitelift.internal.render;

import io.sitelift.internal.prompt.PlainText;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps text from becoming markup in a Markdown file. Every result fits on one line and in a table's cell. */
public final class Markdown {
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_\\[\\]<>|~]|&(?=#?\\w+;)|^[#+=-]|(?<=^\\d{1,9})[.)](?= |$)|#$");
    private static final Pattern RISKY =
            Pattern.compile("(?i)\\\\[\\\\<|\\]`]|<br\\s*/?>|[<|`]|]:|]\\((?!https?://|mailto:|tel:|[/#])");

    private Markdown() {}

    /** Plain text, with everything escaped that Markdown would act on. */
    public static String escape(String text) {
        return MARKUP.matcher(PlainText.line(text).strip()).replaceAll("\\\\$0");
    }

    /** Markdown from a project's file. Emphasis and web links work; HTML and links of other schemes become text. */
    public static String inline(String markdown) {
        String line = PlainText.line(markdown.strip().replaceAll("\\R", "<br>"));
        return RISKY.matcher(line).replaceAll(found -> {
            String text = found.group();
            boolean harmless = text.startsWith("\\") || text.regionMatches(true, 0, "<br", 0, 3);
            return Matcher.quoteReplacement(harmless ? text : "\\" + text);
        });
    }

    /** A link if the address is one for the web, else only its words. */
    public static String link(String text, @Nullable String address) {
        if (address == null || !address.matches("(?is)(https?://|mailto:|tel:|/).*")) {
            return escape(text);
        }
        String target = Pattern.compile("[\\x00-\\x20()<>|\\\\`\\[\\]\"]")
                .matcher(address)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "%%%02X", (int) found.group().charAt(0)));
        return "[" + escape(text) + "](" + target + ")";
    }

    /** A code span, for a name. */
    static String code(String text) {
        return text.matches("[\\w:./+ -]+") && !text.isBlank() ? "`" + text + "`" : escape(text);
    }
}
