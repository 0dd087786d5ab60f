package io.sitelift.internal.site.style;

import io.sitelift.internal.colour.Colour;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what the browser computed into what a person would write. */
public final class CssValues {
    public static final Pattern URL = Pattern.compile("url\\(\"((?:[^\"\\\\]++|\\\\.)*+)\"\\)");

    private static final Pattern PIECE = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:rgba?|oklch|oklab|lab|lch|color)\\([^()]*\\)|(?<![\\w#.-])-?\\d*\\.?\\d+(?:e[-+]?\\d+)?(?:px)?");
    private static final Pattern FOLDED =
            Pattern.compile("border-.*-(width|style|color|radius)|border-image-.*|outline-.*|background-position-."
                    + "|text-(decoration-.*|wrap-mode|overflow)|white-space-collapse|-webkit-text-stroke-.*");
    private static final List<String> CORNERS = List.of("top-left", "top-right", "bottom-right", "bottom-left");
    private static final Set<String> GENERIC = Set.of(
            "serif",
            "sans-serif",
            "monospace",
            "cursive",
            "fantasy",
            "system-ui",
            "ui-sans-serif",
            "ui-serif",
            "ui-monospace",
            "-apple-system",
            "blinkmacsystemfont");

    private CssValues() {}

    /** {@code computed} gives the value of each of the properties that are named. */
    static Css tidied(List<String> names, UnaryOperator<String> computed) {
        UnaryOperator<String> value = name -> names.contains(name) ? written(computed.apply(name)) : "";
        List<String> pairs = new ArrayList<>();
        for (String name : names) {
            if (!FOLDED.matcher(name).matches() && !value.apply(name).isEmpty()) {
                pairs.addAll(List.of(name, value.apply(name)));
            }
        }
        Css css = Css.NONE.with(pairs.toArray(String[]::new));
        for (String side : Css.SIDES) {
            css = css.with("border-" + side, line("border-" + side, value, "0"));
        }
        String underline = value.apply("text-decoration-line");
        boolean ownColour = !underline.equals("none")
                && !value.apply("text-decoration-color").equals(css.get("color"));
        String fill = css.get("-webkit-text-fill-color");
        String stroke = value.apply("-webkit-text-stroke-width");
        String frame = value.apply("border-image-source");
        // Other text may always wrap, so that it can grow.
        if (value.apply("text-overflow").equals("ellipsis")
                && value.apply("text-wrap-mode").equals("nowrap")
                && !css.is("overflow-x", "visible")) {
            css = css.with("text-overflow", "ellipsis", "white-space", "nowrap");
        }
        return css.with(
                "outline",
                line("outline", value, "none"),
                "border-radius",
                radius(value),
                "border-image",
                frame.matches("none|") ? "none" : frame + " " + value.apply("border-image-slice"),
                "-webkit-text-stroke",
                stroke.matches("0|") ? "0" : stroke + " " + value.apply("-webkit-text-stroke-color"),
                "background-position",
                position(value),
                "text-decoration",
                ownColour ? underline + " " + value.apply("text-decoration-color") : underline,
                "-webkit-text-fill-color",
                fill.equals(css.get("color")) ? "currentcolor" : fill,
                // The new site breaks long words everywhere.
                "word-break",
                css.is("word-break", "break-word") ? "normal" : css.get("word-break"),
                "box-shadow",
                shadows(css.get("box-shadow")),
                "font-family",
                families(computed.apply("font-family")));
    }

    /** Colours in their short form, and numbers rounded. Strings stay as they are. */
    public static String written(String value) {
        boolean calculates = value.contains("calc(") || value.contains("min(") || value.contains("max(");
        return PIECE.matcher(value).replaceAll(piece -> Matcher.quoteReplacement(piece(piece.group(), calculates)));
    }

    /** The parts of a list, whose commas within brackets and quotes do not count. */
    public static List<String> split(String list) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < list.length(); i++) {
            char letter = list.charAt(i);
            quoted ^= letter == '"' && (i == 0 || list.charAt(i - 1) != '\\');
            depth += quoted ? 0 : letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (letter == ',' && depth == 0 && !quoted) {
                parts.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(list.substring(start).strip());
        return parts;
    }

    /** Four sides' values in as few as say the same. */
    public static String sides(List<String> four) {
        int needed = !four.get(1).equals(four.get(3))
                ? 4
                : !four.get(0).equals(four.get(2)) ? 3 : four.get(0).equals(four.get(1)) ? 1 : 2;
        return String.join(" ", four.subList(0, needed));
    }

    public static List<String> familyNames(String families) {
        return split(families).stream()
                .map(name -> name.replaceAll("^\"|\"$", ""))
                .toList();
    }

    /** Any text as a CSS string. */
    public static String quoted(String text) {
        return '"' + text.replaceAll("[\"\\\\\\p{Cc}]", "") + '"';
    }

    public static String family(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        boolean plain = name.matches("[A-Za-z][A-Za-z-]*") && !lower.matches("inherit|initial|unset|revert|default");
        return plain || GENERIC.contains(lower) ? lower : quoted(name);
    }

    private static String families(String computed) {
        List<String> names = new ArrayList<>(familyNames(computed).stream()
                .filter(name -> !name.isEmpty())
                .map(CssValues::family)
                .distinct()
                .toList());
        if (names.stream().noneMatch(name -> GENERIC.contains(name) && !name.matches("-apple.*|blink.*"))) {
            // What a browser falls back on when it is told nothing.
            names.add("serif");
        }
        return String.join(", ", names);
    }

    private static String piece(String piece, boolean calculates) {
        if (piece.startsWith("\"")) {
            return piece;
        }
        if (piece.endsWith(")")) {
            return Colour.parse(piece).map(CssValues::colour).orElse(piece);
        }
        String unit = piece.endsWith("px") ? "px" : "";
        BigDecimal number = new BigDecimal(piece.replace("px", "")).setScale(unit.isEmpty() ? 4 : 2, RoundingMode.DOWN);
        return number.stripTrailingZeros().toPlainString() + (number.signum() == 0 && !calculates ? "" : unit);
    }

    private static String colour(Colour colour) {
        long opacity = Math.round(colour.alpha() * 100);
        if (opacity == 100) {
            return colour.hex().replaceFirst("^#(.)\\1(.)\\2(.)\\3$", "#$1$2$3");
        }
        return opacity == 0
                ? "transparent"
                : "rgb(" + colour.red() + " " + colour.green() + " " + colour.blue() + " / " + opacity + "%)";
    }

    private static String line(String name, UnaryOperator<String> value, String none) {
        String style = value.apply(name + "-style");
        String width = value.apply(name + "-width");
        return style.matches("none|hidden") || width.equals("0")
                ? none
                : width + " " + style + " " + value.apply(name + "-color");
    }

    private static String radius(UnaryOperator<String> value) {
        List<String[]> corners = CORNERS.stream()
                .map(corner -> value.apply("border-" + corner + "-radius").split(" (?![^(]*\\))", 2))
                .toList();
        String across = sides(corners.stream().map(corner -> corner[0]).toList());
        String down =
                sides(corners.stream().map(corner -> corner[corner.length - 1]).toList());
        return across.equals(down) ? across : across + " / " + down;
    }

    private static String position(UnaryOperator<String> value) {
        List<String> across = split(value.apply("background-position-x"));
        List<String> down = split(value.apply("background-position-y"));
        StringJoiner layers = new StringJoiner(", ");
        for (int i = 0; i < across.size(); i++) {
            layers.add(across.get(i) + " " + down.get(i % down.size()));
        }
        return layers.toString();
    }

    private static String shadows(String all) {
        String seen = split(all).stream()
                .filter(shadow -> !shadow.startsWith("transparent") && !shadow.endsWith(" 0 0 0 0"))
                .collect(Collectors.joining(", "));
        return seen.isEmpty() ? "none" : seen;
    }
}
