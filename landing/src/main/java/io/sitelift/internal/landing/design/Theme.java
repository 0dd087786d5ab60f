package io.sitelift.internal.landing.design;

import io.sitelift.internal.files.Fields;
import java.awt.Color;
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
                .min(Comparator.comparingDouble(colour -> distance(new Color(rgb), Color.decode(colour.getValue()))))
                .map(Map.Entry::getKey);
    }

    public boolean isDark(String name) {
        Color colour = Color.decode(colours.getOrDefault(name, "#ffffff"));
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() < 135;
    }

    private static double distance(Color one, Color other) {
        int red = one.getRed() - other.getRed();
        int green = one.getGreen() - other.getGreen();
        int blue = one.getBlue() - other.getBlue();
        // Hue counts for more than lightness, or else grey would be nearest to every middling colour.
        return Math.pow(0.3 * red + 0.6 * green + 0.1 * blue, 2)
                + Math.pow(red - green, 2)
                + Math.pow((red + green) / 2.0 - blue, 2) / 2;
    }
}
