package io.sitelift.internal.colour;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A colour in sRGB.
 *
 * @param rgb its three channels, as a pixel has them
 * @param alpha from 0, transparent, to 1
 */
public record Colour(int rgb, double alpha) {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern FUNCTION = Pattern.compile("([a-z]+)\\(([^()]*)\\)");

    public Colour {
        rgb &= 0xffffff;
    }

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    /** For a colour that Sitelift wrote or has checked. */
    public static Colour of(String css) {
        return parse(css).orElseThrow(() -> new IllegalArgumentException(css + " is no colour"));
    }

    /** Hexadecimal digits, or any function that a browser computes a colour to. Names are for the caller to know. */
    public static Optional<Colour> parse(String css) {
        String text = css.strip().toLowerCase(Locale.ROOT);
        if (HEX.matcher(text).matches()) {
            String digits = text.length() <= 5 ? text.substring(1).replaceAll("(.)", "$1$1") : text.substring(1);
            double alpha = digits.length() == 8 ? Integer.parseInt(digits.substring(6), 16) / 255.0 : 1;
            return Optional.of(new Colour(Integer.parseInt(digits.substring(0, 6), 16), alpha));
        }
        Matcher function = FUNCTION.matcher(text);
        return function.matches() ? ColourFunctions.apply(function.group(1), function.group(2)) : Optional.empty();
    }

    /** The largest difference in any channel of two pixels, out of 255. */
    public static int distance(int one, int other) {
        int largest = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            largest = Math.max(largest, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        }
        return largest;
    }

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return rgb >> 8 & 255;
    }

    public int blue() {
        return rgb & 255;
    }

    /** As {@code #rrggbb}, without its alpha. */
    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** How light it seems, out of 255. */
    public double brightness() {
        return 0.299 * red() + 0.587 * green() + 0.114 * blue();
    }

    /** As WCAG defines it, from 0 to 1. */
    public double luminance() {
        return 0.2126 * linear(red()) + 0.7152 * linear(green()) + 0.0722 * linear(blue());
    }

    /** WCAG's ratio, from 1 to 21. */
    public double contrastWith(Colour other) {
        return (Math.max(luminance(), other.luminance()) + 0.05) / (Math.min(luminance(), other.luminance()) + 0.05);
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
