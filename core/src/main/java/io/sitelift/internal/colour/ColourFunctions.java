package io.sitelift.internal.colour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** CSS's colour functions, by the conversions of CSS Color 4. What lies outside sRGB is clipped to it. */
final class ColourFunctions {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?(%|deg)?|none");

    private ColourFunctions() {}

    static Optional<Colour> apply(String name, String arguments) {
        List<String> values = new ArrayList<>(List.of(arguments.strip().split("[\\s,/]+")));
        String space = name.equals("color") && !values.isEmpty() ? values.remove(0) : name;
        if (values.size() < 3 || values.size() > 4 || !values.stream().allMatch(NUMBER.asMatchPredicate())) {
            return Optional.empty();
        }
        double alpha = values.size() == 4 ? Math.max(0, Math.min(1, number(values.get(3), 1))) : 1;
        return pixel(space, values.get(0), values.get(1), values.get(2)).map(rgb -> new Colour(rgb, alpha));
    }

    private static Optional<Integer> pixel(String space, String first, String second, String third) {
        double hue = Math.toRadians(number(third, 1));
        return Optional.ofNullable(
                switch (space) {
                    case "rgb", "rgba" ->
                        packed(number(first, 255) / 255, number(second, 255) / 255, number(third, 255) / 255);
                    // The wider space differs in its most saturated colours alone.
                    case "srgb", "display-p3" -> packed(number(first, 1), number(second, 1), number(third, 1));
                    case "srgb-linear" -> ofLinear(number(first, 1), number(second, 1), number(third, 1));
                    case "oklab" -> ofOklab(number(first, 1), number(second, 0.4), number(third, 0.4));
                    case "oklch" ->
                        ofOklab(
                                number(first, 1),
                                number(second, 0.4) * Math.cos(hue),
                                number(second, 0.4) * Math.sin(hue));
                    case "lab" -> ofLab(number(first, 100), number(second, 125), number(third, 125));
                    case "lch" ->
                        ofLab(
                                number(first, 100),
                                number(second, 150) * Math.cos(hue),
                                number(second, 150) * Math.sin(hue));
                    default -> null;
                });
    }

    /** {@code whole} is what 100% stands for. */
    private static double number(String value, double whole) {
        double number = value.equals("none") ? 0 : Double.parseDouble(value.replaceFirst("%|deg", ""));
        return value.endsWith("%") ? number * whole / 100 : number;
    }

    private static int ofOklab(double lightness, double a, double b) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return ofLinear(
                4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
                -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
                -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    /** Through XYZ with the white of D50. */
    private static int ofLab(double lightness, double a, double b) {
        double middle = (lightness + 16) / 116;
        double x = 0.96430 * cubed(middle + a / 500);
        double y = cubed(middle);
        double z = 0.82510 * cubed(middle - b / 200);
        return ofLinear(
                3.1341360 * x - 1.6173863 * y - 0.4906619 * z,
                -0.9787955 * x + 1.9162546 * y + 0.0334427 * z,
                0.0719554 * x - 0.2289768 * y + 1.4053861 * z);
    }

    private static double cubed(double value) {
        return value > 6.0 / 29 ? Math.pow(value, 3) : (116 * value - 16) * 27 / 24_389;
    }

    private static int ofLinear(double red, double green, double blue) {
        return packed(encoded(red), encoded(green), encoded(blue));
    }

    private static double encoded(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    private static int packed(double red, double green, double blue) {
        return channel(red) << 16 | channel(green) << 8 | channel(blue);
    }

    private static int channel(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }
}
