package io.sitelift.internal.landing.design;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.files.Fields;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/**
 * The theme's colour variables.
 *
 * @param colours a variable's name, without the prefix, to its value as #rrggbb
 */
public record Theme(String prefix, Map<String, String> colours) {
    public Theme {
        Names.checked(prefix, "--[\\w-]*", "prefix");
        colours = Fields.map(colours);
        colours.forEach((name, value) -> Names.checked(name + " " + value, "[\\w-]+ #\\p{XDigit}{6}", "a colour"));
    }

    public String variable(String name) {
        return "var(" + prefix + name + ")";
    }

    /** The variable that looks most like a colour. A pale tint is nearer to a pale grey than to its strong hue. */
    public Optional<String> nearest(int rgb) {
        return colours.entrySet().stream()
                .min(Comparator.comparingDouble(colour -> distance(Colour.of(rgb), Colour.of(colour.getValue()))))
                .map(Map.Entry::getKey);
    }

    public boolean isDark(String name) {
        return Colour.of(colours.getOrDefault(name, "#ffffff")).brightness() < 135;
    }

    private static double distance(Colour one, Colour other) {
        int red = one.red() - other.red();
        int green = one.green() - other.green();
        int blue = one.blue() - other.blue();
        // Hue counts for more than lightness, or else grey would be nearest to every middling colour.
        return Math.pow(0.3 * red + 0.6 * green + 0.1 * blue, 2)
                + Math.pow(red - green, 2)
                + Math.pow((red + green) / 2.0 - blue, 2) / 2;
    }
}
