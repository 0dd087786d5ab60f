package io.sitelift.internal.header.polish;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.model.Rect;
import java.awt.image.BufferedImage;

/** Compares pictures. What only one of them covers counts as different. */
public final class Pixels {
    /** Out of 255, in any channel. Less is the smoothing of edges. */
    private static final int TOLERANCE = 24;

    private static final int MARK = 0xd6156c;

    private Pixels() {}

    public static double percentDiffering(BufferedImage source, BufferedImage result) {
        Rect all = around(source, result);
        return 100.0 * differing(source, result, all, 0, 0) / all.area();
    }

    /** The source, faded, with each differing pixel marked. */
    public static BufferedImage difference(BufferedImage source, BufferedImage result) {
        Rect all = around(source, result);
        BufferedImage marked = new BufferedImage(all.width(), all.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < all.height(); y++) {
            for (int x = 0; x < all.width(); x++) {
                marked.setRGB(
                        x,
                        y,
                        differs(source, x, y, result, x, y)
                                ? MARK
                                : (215 + (source.getRGB(x, y) >> 8 & 255) * 40 / 255) * 0x010101);
            }
        }
        return marked;
    }

    /** How many pixels of an area of the source would differ if the result were moved. */
    static int differing(BufferedImage source, BufferedImage result, Rect area, int dx, int dy) {
        int count = 0;
        for (int y = area.y(); y < area.bottom(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                count += differs(source, x, y, result, x - dx, y - dy) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean differs(BufferedImage one, int x, int y, BufferedImage other, int otherX, int otherY) {
        return !covers(one, x, y)
                || !covers(other, otherX, otherY)
                || Colour.distance(one.getRGB(x, y), other.getRGB(otherX, otherY)) > TOLERANCE;
    }

    private static boolean covers(BufferedImage picture, int x, int y) {
        return x >= 0 && y >= 0 && x < picture.getWidth() && y < picture.getHeight();
    }

    private static Rect around(BufferedImage one, BufferedImage other) {
        return new Rect(0, 0, Math.max(one.getWidth(), other.getWidth()), Math.max(one.getHeight(), other.getHeight()));
    }
}
