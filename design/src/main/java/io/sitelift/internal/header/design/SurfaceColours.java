package io.sitelift.internal.header.design;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.model.Rect;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the colours of a header's surfaces in its picture. */
public final class SurfaceColours {
    /** The difference in one channel, out of 255, that the eye starts to notice between neighbours. */
    private static final int NOTICEABLE = 12;
    /** A difference that no shading of one surface explains. */
    static final int DISTINCT = 60;

    private static final double LEAST_CONTRAST = 3;
    /** What WCAG asks of ordinary text. */
    private static final double GOOD_CONTRAST = 4.5;

    private SurfaceColours() {}

    static boolean alike(int one, int other) {
        return Colour.distance(one, other) < NOTICEABLE;
    }

    /** The commonest colour in an area; in a photograph, where none is common, the mean. */
    public static int prevailing(BufferedImage picture, Rect wanted) {
        return prevailing(pixelsOf(picture, wanted));
    }

    /** Whether one colour fills half of an area, as it does behind words on a fill and not in a photograph. */
    static boolean isEven(BufferedImage picture, Rect wanted) {
        int[] pixels = pixelsOf(picture, wanted);
        int colour = prevailing(picture, wanted);
        return Arrays.stream(pixels)
                                .filter(pixel -> Colour.distance(pixel, colour) <= 1)
                                .count()
                        * 2
                > pixels.length;
    }

    private static int[] pixelsOf(BufferedImage picture, Rect wanted) {
        Rect area = wanted.intersection(new Rect(0, 0, picture.getWidth(), picture.getHeight()));
        return area.hasArea()
                ? picture.getRGB(area.x(), area.y(), area.width(), area.height(), null, 0, area.width())
                : new int[] {0xffffff};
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
        Colour behind = Colour.of(ground);
        boolean enough = Colour.of(colour).contrastWith(behind) >= LEAST_CONTRAST;
        return enough ? colour : behind.luminance() > 0.18 ? "#111111" : "#ffffff";
    }

    /** The same for a pair that the source does not have, and that therefore must add no fault of contrast. */
    static String accessible(String colour, String ground) {
        Colour behind = Colour.of(ground);
        return Stream.of(colour, "#ffffff", "#111111")
                .filter(one -> Colour.of(one).contrastWith(behind) >= GOOD_CONTRAST)
                .findFirst()
                .orElse("#000000");
    }

    /** Whether it is one colour, through which little or nothing shows. */
    static boolean isSolid(String background) {
        return background.matches("#\\p{XDigit}{6}([d-f]\\p{XDigit})?");
    }
}
