package io.sitelift.internal.landing.edit;

import io.sitelift.internal.landing.spec.PageSpec;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way to say an edit. The action changes the page and says what it did, or throws {@link NotApplied}. */
record Rule(Pattern pattern, BiFunction<Matcher, PageSpec, String> action) {
    static final String QUOTED = "(?:\"[^\"]*\"|“[^”]*”|‘[^’]*’|(?<!\\w)'.*?'(?!\\w))";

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
}
