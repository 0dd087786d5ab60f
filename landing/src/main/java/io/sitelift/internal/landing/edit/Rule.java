package io.sitelift.internal.landing.edit;

import io.sitelift.internal.landing.plan.ColourNames;
import io.sitelift.internal.landing.spec.PageSpec;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One way to say an edit. The action changes the page and says what it did, or throws {@link NotApplied}. */
record Rule(Pattern pattern, BiFunction<Matcher, PageSpec, String> action) {
    static final String QUOTED = "(?:\"[^\"]*\"|“[^”]*”|‘[^’]*’|(?<!\\w)'.*?'(?!\\w))";

    private static final Pattern DESCRIPTION = Pattern.compile(
            "(?i:be|sound|look|stand|something|a more|more|less|match)\\b.*"
                    + "|(?=\\p{Ll}).*\\b(\\w*case|caps|capitals|bold\\w*|italics?|styled?|font|size|tone|voice|colou?r|outlined?|rounded"
                    + "|cent(re|er)e?d?|left|right|(larg|small|bigg|short|long|friendli|punchi)er|(in)?formal|casual|playful)\\b.*");

    /** In {@code words}, a space stands for any white space, and {@code <q>} for a quoted text as a group. */
    static Rule of(String words, BiFunction<Matcher, PageSpec, String> action) {
        return new Rule(
                Pattern.compile(
                        words.replace(" ", "\\s+").replace("<q>", "(" + QUOTED + ")"),
                        Pattern.CASE_INSENSITIVE | Pattern.DOTALL),
                action);
    }

    static String unquoted(String text) {
        return text.matches("(?s)" + QUOTED) ? text.substring(1, text.length() - 1) : text;
    }

    /** The new words of an edit. Without quotes, "to French" or "to uppercase" describes a change, and is not its result. */
    static String wording(String typed) {
        String text = unquoted(typed);
        boolean language = Stream.of(Locale.getISOLanguages())
                .anyMatch(code -> Locale.forLanguageTag(code)
                        .getDisplayLanguage(Locale.ENGLISH)
                        .equalsIgnoreCase(text));
        if (text.equals(typed)
                && (language
                        || DESCRIPTION.matcher(text).matches()
                        || ColourNames.parse(text).isPresent())) {
            throw new NotApplied("Sitelift neither writes nor restyles text. If \"" + text
                    + "\" is to be the new wording, put it in quotes.");
        }
        return text;
    }
}
