package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells what older projects wrote as the boilerplate's Stylelint rules now want it. No meaning changes. */
public final class Notation {
    private static final Pattern BOUND =
            Pattern.compile("\\(\\s*(min|max)-((?:device-)?(?:width|height|aspect-ratio)|resolution)\\s*:\\s*");
    private static final String FUNCTION = "(?<function>rgb|hsl)a?";
    private static final String CHANNELS =
            "(?<first>[\\d.]+(?:%|deg)?)[, ]+(?<second>[\\d.]+%?)[, ]+(?<third>[\\d.]+%?)";
    private static final String ALPHA = "(?:[,/ ]+(?<alpha>\\d*\\.?\\d+)(?<percent>%?))?";
    private static final Pattern COLOUR = Pattern.compile(FUNCTION + "\\( ?" + CHANNELS + ALPHA + " ?\\)");

    private static final Pattern NOT_KEBAB = Pattern.compile("\\.[\\w-]*([A-Z_]|--)");
    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("grid-gap", "gap"),
            Map.entry("grid-row-gap", "row-gap"),
            Map.entry("grid-column-gap", "column-gap"),
            Map.entry("word-wrap", "overflow-wrap"));

    private Notation() {}

    public static List<Code.Edit> edits(Code code, Styles styles) {
        List<Code.Edit> edits = new ArrayList<>();
        for (Styles.Rule rule : styles.rules()) {
            String prelude = code.text().substring(rule.start(), rule.open());
            if (prelude.startsWith("@media") && !condition(prelude).equals(prelude)) {
                edits.add(new Code.Edit(rule.start(), rule.open(), condition(prelude)));
            }
        }
        styles.marks()
                .filter(mark -> mark.kind() == Styles.Kind.COLOUR
                        && !colour(mark.text()).equals(mark.text()))
                .forEach(mark -> edits.add(new Code.Edit(mark.start(), mark.end(), colour(mark.text()))));
        for (Styles.Declaration declaration : styles.declarations()) {
            Optional.ofNullable(RENAMED.get(declaration.property()))
                    .ifPresent(name -> edits.add(new Code.Edit(
                            declaration.start(),
                            declaration.start() + declaration.property().length(),
                            name)));
        }
        return edits;
    }

    /** The comment that a style sheet needs at its top to pass; empty for most. */
    public static String heading(Code code, Styles styles) {
        if (code.text().isBlank()) {
            return "/* This block has no styles. */\n";
        }
        // Scripts put such classes together from parts, so they cannot be renamed safely.
        boolean unusual = styles.selectors()
                .anyMatch(selector ->
                        NOT_KEBAB.matcher(selector.replaceAll("\\[.*?]", "")).find());
        return unusual && !code.text().contains("selector-class-pattern")
                ? "/* stylelint-disable selector-class-pattern */\n\n"
                : "";
    }

    /** {@code (min-width: 900px)} becomes {@code (width >= 900px)}. */
    static String condition(String prelude) {
        return BOUND.matcher(prelude)
                .replaceAll(found -> "(" + found.group(2) + (found.group(1).equals("min") ? " >= " : " <= "));
    }

    /** {@code rgba(0, 0, 0, .5)} becomes {@code rgb(0 0 0 / 50%)}. */
    static String colour(String text) {
        Matcher parts = COLOUR.matcher(text);
        if (!parts.matches()) {
            return text.replaceFirst("(?i)^#(\\p{XDigit})\\1(\\p{XDigit})\\2(\\p{XDigit})\\3$", "#$1$2$3");
        }
        String function = parts.group("function");
        String unit = function.equals("hsl") && !parts.group("first").endsWith("deg") ? "deg" : "";
        String channels = String.join(" ", parts.group("first") + unit, parts.group("second"), parts.group("third"));
        if (parts.group("alpha") == null) {
            return function + "(" + channels + ")";
        }
        BigDecimal percent = new BigDecimal(parts.group("alpha"))
                .movePointRight(parts.group("percent").isEmpty() ? 2 : 0);
        return function + "(" + channels + " / " + percent.toPlainString() + "%)";
    }
}
