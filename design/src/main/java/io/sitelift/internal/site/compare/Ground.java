package io.sitelift.internal.site.compare;

import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.List;

/** A page's picture without its text, reduced to the mean colours of strips one cell wide. */
final class Ground {
    static final int CELL_PX = 24;
    /** Stands for the colour of what lies beyond the page. */
    static final int BEYOND = -1;

    private final int columns;
    private final int height;
    private final int[] strips;

    Ground(Bitmap bare) {
        columns = bare.bounds().width() / CELL_PX;
        height = bare.bounds().height();
        strips = new int[columns * height];
        for (int y = 0; y < height; y++) {
            byte[] row = bare.channels(new Rect(0, y, columns * CELL_PX, 1));
            for (int column = 0; column < columns; column++) {
                strips[y * columns + column] = mean(row, column * CELL_PX, CELL_PX);
            }
        }
    }

    /** The mean colour of the area; {@link #BEYOND} if the picture has none of it. */
    static int mean(Bitmap picture, Rect area) {
        byte[] channels = picture.channels(area);
        return channels.length == 0 ? BEYOND : mean(channels, 0, channels.length / 3);
    }

    /** The whole cells, row by row. */
    List<Rect> cells() {
        List<Rect> cells = new ArrayList<>();
        for (int y = 0; y + CELL_PX <= height; y += CELL_PX) {
            for (int column = 0; column < columns; column++) {
                cells.add(new Rect(column * CELL_PX, y, CELL_PX, CELL_PX));
            }
        }
        return cells;
    }

    /** The mean colour of a cell, which may have been moved up or down. */
    int colourOf(Rect cell) {
        Rect within = cell.intersection(new Rect(0, 0, columns * CELL_PX, height));
        if (!within.hasArea()) {
            return BEYOND;
        }
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int y = within.y(); y < within.bottom(); y++) {
            int strip = strips[y * columns + within.x() / CELL_PX];
            red += strip >> 16;
            green += strip >> 8 & 255;
            blue += strip & 255;
        }
        return packed(red, green, blue, within.height());
    }

    private static int mean(byte[] channels, int firstPixel, int pixels) {
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int at = firstPixel * 3; at < (firstPixel + pixels) * 3; at += 3) {
            red += channels[at] & 255;
            green += channels[at + 1] & 255;
            blue += channels[at + 2] & 255;
        }
        return packed(red, green, blue, pixels);
    }

    private static int packed(int red, int green, int blue, int count) {
        int half = count / 2;
        return (((red + half) / count) << 16) | (((green + half) / count) << 8) | ((blue + half) / count);
    }
}
