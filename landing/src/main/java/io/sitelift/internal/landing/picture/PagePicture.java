package io.sitelift.internal.landing.picture;

import io.sitelift.internal.draw.Png;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Rect;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture of a page, and the same at the size of CSS pixels. */
public final class PagePicture {
    private static final long MOST_PIXELS = 80_000_000;
    private static final int WIDEST_PAGE_PX = 2000;

    private final BufferedImage original;
    private final int scale;
    private final int width;
    private final int height;
    private final int[] pixels;

    private PagePicture(BufferedImage original, int scale) {
        this.original = original;
        this.scale = scale;
        width = original.getWidth() / scale;
        height = Math.max(1, original.getHeight() / scale);
        pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = original.getRGB(i % width * scale, i / width * scale) & 0xffffff;
        }
    }

    public static PagePicture read(byte[] bytes, String name) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("not a kind that Java reads");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw SiteliftException.badInput(
                        name + " has more than 80 million pixels. Save it at a smaller scale.");
            }
            BufferedImage read = reader.read(0);
            BufferedImage opaque = new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
            Graphics2D graphics = opaque.createGraphics();
            graphics.drawImage(read, 0, 0, Color.WHITE, null);
            graphics.dispose();
            return new PagePicture(opaque, (read.getWidth() + WIDEST_PAGE_PX - 1) / WIDEST_PAGE_PX);
        } catch (IOException e) {
            throw SiteliftException.badInput(name + " cannot be read as a picture. Save it as PNG or JPEG.", e);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** A part as a PNG. {@code pageWidth} is the width of the page whose pixels the area is in. */
    public Optional<byte[]> crop(Rect area, int pageWidth) {
        double factor = (double) original.getWidth() / pageWidth;
        Rect part = Rect.between(
                        (int) (area.x() * factor), (int) (area.y() * factor), (int) (area.right() * factor), (int)
                                (area.bottom() * factor))
                .intersection(new Rect(0, 0, original.getWidth(), original.getHeight()));
        return part.hasArea()
                ? Optional.of(Png.encode(original.getSubimage(part.x(), part.y(), part.width(), part.height())))
                : Optional.empty();
    }

    int at(int index) {
        return pixels[index];
    }

    int scale() {
        return scale;
    }

    BufferedImage original() {
        return original;
    }
}
