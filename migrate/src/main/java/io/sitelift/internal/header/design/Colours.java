package io.sitelift.internal.header.design;

import io.sitelift.internal.model.Rect;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Colours as pixels have them and as CSS writes them. */
public final class Colours {
    /** The difference in one channel, out of 255, that the eye starts to notice between neighbours. */
    private static final int NOTICEABLE = 12;
    /** A difference that no shading of one surface explains. */
    static final int DISTINCT = 60;

    private static final double LEAST_CONTRAST = 3;

    private Colours() {}

    public static String hex(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
    }

    static int rgb(String hex) {
        return Integer.parseInt(hex.substring(1, 7), 16);
    }

    /** The largest difference in any channel. */
    public static int distance(int one, int other) {
        int largest = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            largest = Math.max(largest, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        }
        return largest;
    }

    static boolean alike(int one, int other) {
        return distance(one, other) < NOTICEABLE;
    }

    /** The commonest colour in an area; in a photograph, where none is common, the mean. */
    public static int prevailing(BufferedImage picture, Rect wanted) {
        Rect area = wanted.intersection(new Rect(0, 0, picture.getWidth(), picture.getHeight()));
        return area.hasArea()
                ? prevailing(picture.getRGB(area.x(), area.y(), area.width(), area.height(), null, 0, area.width()))
                : 0xffffff;
    }

    static int prevailing(int[] pixels) {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(pixels).forEach(pixel -> counts.merge(pixel & 0xffffff, 1, Integer::sum));
        Map.Entry<Integer, Integer> commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
        if (commonest.getValue() * 5 >= pixels.length) {
            return commonest.getKey();
        }
        return IntStream.of(0, 8, 16)
                .map(shift -> (int) Arrays.stream(pixels)
                                .map(pixel -> pixel >> shift & 255)
                                .average()
                                .orElse(0)
                        << shift)
                .sum();
    }

    /** The colour, if it can be read on this ground; else black or white. */
    static String readable(String colour, String ground) {
        double behind = luminance(ground);
        double front = luminance(colour);
        boolean enough = (Math.max(front, behind) + 0.05) / (Math.min(front, behind) + 0.05) >= LEAST_CONTRAST;
        return enough ? colour : behind > 0.18 ? "#111111" : "#ffffff";
    }

    /** Whether it is one colour, through which little or nothing shows. */
    static boolean isSolid(String background) {
        return background.matches("#\\p{XDigit}{6}([d-f]\\p{XDigit})?");
    }

    /** As WCAG defines it. */
    private static double luminance(String hex) {
        double[] weights = {0.2126, 0.7152, 0.0722};
        return IntStream.range(0, 3)
                .mapToDouble(i -> {
                    double channel = Integer.parseInt(hex.substring(1 + 2 * i, 3 + 2 * i), 16) / 255.0;
                    return weights[i]
                            * (channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4));
                })
                .sum();
    }
}
