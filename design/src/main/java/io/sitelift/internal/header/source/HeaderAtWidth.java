package io.sitelift.internal.header.source;

import io.sitelift.internal.model.Rect;
import java.awt.image.BufferedImage;

/**
 * The header at one width, with its pictures. Both start at the top of its area.
 *
 * @param art only its logos and icons, on a clear ground, {@link #ART_SCALE} times as large
 */
public record HeaderAtWidth(View view, BufferedImage picture, BufferedImage art) {
    public static final int ART_SCALE = 3;

    /** The part of {@code art} within a box of the page. */
    public BufferedImage artIn(Box box) {
        int width = Math.max(1, (int) Math.round(box.width() * ART_SCALE));
        int height = Math.max(1, (int) Math.round(box.height() * ART_SCALE));
        Rect wanted = new Rect(
                (int) Math.round(box.x() * ART_SCALE),
                (int) Math.round((box.y() - view.area().y()) * ART_SCALE),
                width,
                height);
        Rect there = wanted.intersection(new Rect(0, 0, art.getWidth(), art.getHeight()));
        BufferedImage part = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        if (there.hasArea()) {
            int[] pixels = art.getRGB(there.x(), there.y(), there.width(), there.height(), null, 0, there.width());
            part.setRGB(
                    there.x() - wanted.x(),
                    there.y() - wanted.y(),
                    there.width(),
                    there.height(),
                    pixels,
                    0,
                    there.width());
        }
        return part;
    }
}
