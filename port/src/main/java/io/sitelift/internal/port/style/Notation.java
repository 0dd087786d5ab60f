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
    private static final Pattern COLOUR = Pattern.compile(
            "(rgb|hsl)a?\\( ?([\\d.]+(?:%|deg)?)[, ]+([\\d.]+%?)[, ]+([\\d.]+%?)(?:[,/ ]+(\\d*\\.?\\d+)(%?))? ?\\)");

    private static final Pattern NOT_KEBAB = Pattern.compile("\\.[\\w-]*([A-Z_]|--)");
    private static final Map<String, String> RENAMED = Map.of(
            "grid-gap",
            "gap",
            "grid-row-gap",
            "row-gap",
            "grid-column-gap",
            "column-gap",
            "word-wrap",
            "overflow-wrap");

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
        String unit = parts.group(1).equals("hsl") && !parts.group(2).endsWith("deg") ? "deg" : "";
        String alpha = parts.group(5) == null
                ? ""
                : " / "
                        + new BigDecimal(parts.group(5))
                                .movePointRight(parts.group(6).isEmpty() ? 2 : 0)
                                .toPlainString()
                        + "%";
        return parts.group(1) + "(" + parts.group(2) + unit + " " + parts.group(3) + " " + parts.group(4) + alpha + ")";
    }
}
