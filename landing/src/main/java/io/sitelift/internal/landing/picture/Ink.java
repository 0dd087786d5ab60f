package io.sitelift.internal.landing.picture;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.draw.Png;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.model.Rect;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The picture as dark marks on white, whatever colours its bands and texts have. Tesseract reads only that well. */
final class Ink {
    private static final int DARK = 110;

    private final BufferedImage image;
    private final int scale;

    Ink(PagePicture canvas, Areas areas) {
        // Small type needs twice its size, and Tesseract takes no picture above 32767 pixels.
        scale = canvas.scale() == 1 && canvas.height() < 16_000 ? 2 : canvas.scale();
        image = new BufferedImage(canvas.width() * scale, canvas.height() * scale, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(canvas.original(), 0, 0, image.getWidth(), image.getHeight(), null);
        graphics.dispose();
        BitSet onPhoto = new BitSet();
        areas.photos().forEach(photo -> mark(onPhoto, photo.rect().grown(3), canvas.width(), true));
        areas.boxes().stream()
                .filter(box -> box.rect().height() <= 90 && box.rect().width() <= 420)
                .forEach(box -> mark(onPhoto, box.rect(), canvas.width(), false));
        BitSet edges = new BitSet();
        for (Shape box : areas.boxes()) {
            mark(edges, box.rect().grown(2), canvas.width(), true);
            mark(edges, box.rect().grown(box.rect().height() <= 90 ? -4 : -1), canvas.width(), false);
        }
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                int cell = y / scale * canvas.width() + x / scale;
                // Text on a photograph is nearly always white.
                int ink = onPhoto.get(cell)
                        ? 255 - 6 * Colour.distance(row[x], 0xffffff)
                        : edges.get(cell) ? 0 : 3 * Colour.distance(row[x], areas.ground(x / scale, y / scale)) - 40;
                row[x] = (255 - Math.max(0, Math.min(255, ink))) * 0x010101;
            }
            image.setRGB(0, y, row.length, 1, row, 0, row.length);
        }
    }

    byte[] png() {
        return Png.encode(image);
    }

    int scale() {
        return scale;
    }

    /** The usual width of the strokes in an area, in pixels of the page. */
    double stroke(Rect area) {
        Rect part = new Rect(area.x() * scale, area.y() * scale, area.width() * scale, area.height() * scale)
                .intersection(new Rect(0, 0, image.getWidth(), image.getHeight()));
        List<Integer> runs = new ArrayList<>();
        for (int y = part.y(); y < part.bottom(); y++) {
            int run = 0;
            for (int x = part.x(); x <= part.right(); x++) {
                boolean dark = x < part.right() && (image.getRGB(x, y) & 0xff) < DARK;
                if (!dark && run > 0) {
                    runs.add(run);
                }
                run = dark ? run + 1 : 0;
            }
        }
        return runs.stream()
                        .sorted()
                        .limit(runs.size() * 2L / 3)
                        .mapToInt(run -> run)
                        .average()
                        .orElse(0)
                / scale;
    }

    private static void mark(BitSet cells, Rect area, int width, boolean value) {
        for (int y = Math.max(0, area.y()); y < area.bottom() && area.hasArea(); y++) {
            cells.set(y * width + Math.max(0, area.x()), y * width + Math.min(width, area.right()), value);
        }
    }
}
