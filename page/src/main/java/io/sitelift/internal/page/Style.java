package io.sitelift.internal.page;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The computed styles of an element, parsed once for all the elements that share them. */
public final class Style {

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?");
    private static final Pattern URL = Pattern.compile("url\\(\"?(.*?)\"?\\)(?:,|$)");
    private static final Pattern ICON_FONT = Pattern.compile("(?i)^[^,]*(icon|symbols|awesome|glyph)");
    private static final int BOLD = 600;
    private static final double FAINT = 0.03;

    static final Style NONE = new Style(Map.of());

    private final Map<StyleProperty, String> values;
    private final double fontSize;
    private final boolean bold;
    private final boolean filled;
    private final boolean outlined;

    Style(Map<StyleProperty, String> values) {
        this.values = values;
        fontSize = number(StyleProperty.FONT_SIZE, 16);
        bold = number(StyleProperty.FONT_WEIGHT, 400) >= BOLD;
        filled = isOpaque(get(StyleProperty.BACKGROUND_COLOR));
        long sides = Stream.of(
                        StyleProperty.BORDER_TOP_WIDTH,
                        StyleProperty.BORDER_RIGHT_WIDTH,
                        StyleProperty.BORDER_BOTTOM_WIDTH,
                        StyleProperty.BORDER_LEFT_WIDTH)
                .filter(side -> number(side, 0) > 0)
                .count();
        outlined = (sides >= 3 && isOpaque(get(StyleProperty.BORDER_TOP_COLOR)))
                || Arrays.stream(get(StyleProperty.BOX_SHADOW).split("(?<=px|inset), "))
                        .anyMatch(Style::castsShadow);
    }

    public String get(StyleProperty property) {
        return values.getOrDefault(property, "");
    }

    public boolean is(StyleProperty property, String value) {
        return get(property).equals(value);
    }

    public double fontSize() {
        return fontSize;
    }

    public boolean bold() {
        return bold;
    }

    public boolean italic() {
        return is(StyleProperty.FONT_STYLE, "italic");
    }

    public boolean iconFont() {
        return ICON_FONT.matcher(get(StyleProperty.FONT_FAMILY)).find();
    }

    public boolean fixed() {
        return is(StyleProperty.POSITION, "fixed");
    }

    public boolean outOfFlow() {
        return fixed() || is(StyleProperty.POSITION, "absolute");
    }

    public boolean floated() {
        return is(StyleProperty.FLOAT, "left") || is(StyleProperty.FLOAT, "right");
    }

    /** Whether it has a background colour that can be seen. */
    public boolean filled() {
        return filled;
    }

    /** Whether a border or a shadow goes around it. */
    public boolean outlined() {
        return outlined;
    }

    public boolean gradient() {
        return get(StyleProperty.BACKGROUND_IMAGE).contains("gradient(");
    }

    public boolean masked() {
        return get(StyleProperty.MASK_IMAGE).contains("url(");
    }

    public Optional<String> backgroundPicture() {
        String image = get(StyleProperty.BACKGROUND_IMAGE);
        if (!image.contains("url(")) {
            return Optional.empty();
        }
        Matcher url = URL.matcher(image);
        return url.find() ? Optional.of(url.group(1)) : Optional.empty();
    }

    /** Whether its corners make a circle of a box this wide. */
    public boolean round(int width) {
        double radius = number(StyleProperty.BORDER_TOP_LEFT_RADIUS, 0);
        return radius >= (get(StyleProperty.BORDER_TOP_LEFT_RADIUS).contains("%") ? 45 : width * 0.45);
    }

    double number(StyleProperty property, double fallback) {
        Matcher number = NUMBER.matcher(get(property));
        return number.find() ? Double.parseDouble(number.group()) : fallback;
    }

    private static boolean castsShadow(String shadow) {
        int colourEnd = shadow.indexOf(')') + 1;
        return colourEnd > 0
                && isOpaque(shadow.substring(0, colourEnd))
                && shadow.substring(colourEnd).matches(".*[1-9].*");
    }

    private static boolean isOpaque(String colour) {
        return Colour.parse(colour).map(known -> known.alpha() >= FAINT).orElse(!colour.isEmpty());
    }
}
