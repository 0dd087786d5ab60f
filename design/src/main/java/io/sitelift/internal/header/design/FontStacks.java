package io.sitelift.internal.header.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists of font families. */
public final class FontStacks {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)(ui-)?(sans-serif|serif|monospace|rounded)|cursive|fantasy|system-ui|-apple-system|blinkmacsystemfont");

    private FontStacks() {}

    /** The families' names, with nothing in them that could end a string or a rule. */
    public static List<String> names(String stack) {
        return Arrays.stream(stack.split(","))
                .map(name -> name.replaceAll("[^\\p{L}\\p{N} _.-]", "").strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The list as CSS. Emoji fonts are left out, as browsers find them unasked. */
    public static String css(String stack) {
        String css = names(stack).stream()
                .filter(name -> !name.matches(".*(Emoji|UI Symbol).*"))
                .map(name -> KEYWORD.matcher(name).matches() ? name.toLowerCase(Locale.ROOT) : "\"" + name + "\"")
                .collect(Collectors.joining(", "));
        return css.isEmpty() ? Token.FONT_FAMILY.initial() : css;
    }
}
