package io.sitelift.internal.draw;

import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.PageRecord;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A picture in memory. A part of it shares its pixels, so that a very tall page is held once. */
public final class Bitmap {
    /** An area that takes in any picture. */
    public static final Rect WHOLE = new Rect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final BufferedImage image;

    private Bitmap(BufferedImage image) {
        this.image = image;
    }

    public static Bitmap read(Path file) {
        return read(file, WHOLE);
    }

    /** As {@link #part} of the whole, but what lies below the area is not decoded where the format allows that. */
    public static Bitmap read(Path file, Rect area) {
        try {
            return decode(AtomicFiles.read(file), area);
        } catch (IOException e) {
            throw PageRecord.damaged(file, e);
        }
    }

    public static Bitmap decode(byte[] bytes, Rect area) throws IOException {
        Optional<BufferedImage> screenshot = ScreenshotReader.read(bytes);
        if (screenshot.isPresent()) {
            return new Bitmap(screenshot.get()).part(area);
        }
        BufferedImage image = ImageFiles.read(bytes, area);
        return image.getType() == BufferedImage.TYPE_3BYTE_BGR ? new Bitmap(image) : new Bitmap(image).copy();
    }

    /** The red, green and blue of each pixel in as much of the area as lies in the picture, row by row. */
    public byte[] channels(Rect area) {
        Rect within = area.intersection(bounds());
        return within.hasArea()
                ? (byte[])
                        image.getRaster().getDataElements(within.x(), within.y(), within.width(), within.height(), null)
                : new byte[0];
    }

    public Rect bounds() {
        return new Rect(0, 0, image.getWidth(), image.getHeight());
    }

    /** As much of the area as lies in the picture, and one pixel at least. */
    public Bitmap part(Rect area) {
        Rect within = area.intersection(bounds());
        return new Bitmap(
                within.hasArea()
                        ? image.getSubimage(within.x(), within.y(), within.width(), within.height())
                        : image.getSubimage(0, 0, 1, 1));
    }

    public Bitmap copy() {
        return drawn(image.getWidth(), image.getHeight(), image.getHeight());
    }

    /** The top of the picture at this size, filled up with white where it is too short. */
    public Bitmap thumbnail(int width, int height) {
        Bitmap top = part(new Rect(0, 0, image.getWidth(), image.getWidth() * height / width));
        return top.halvedToward(width).drawn(width, height, top.image.getHeight() * width / image.getWidth());
    }

    /** Smaller by this factor; as it is from 1 up. */
    public Bitmap scaled(double factor) {
        if (factor >= 1) {
            return this;
        }
        int width = Math.max(1, (int) (image.getWidth() * factor));
        int height = Math.max(1, (int) Math.round((double) image.getHeight() * width / image.getWidth()));
        return halvedToward(width).drawn(width, height, height);
    }

    /** Halving first keeps text from breaking up, which one bilinear step to a third would do. */
    private Bitmap halvedToward(int width) {
        Bitmap smaller = this;
        while (smaller.image.getWidth() > width * 2) {
            int half = Math.max(1, smaller.image.getHeight() / 2);
            smaller = smaller.drawn(smaller.image.getWidth() / 2, half, half);
        }
        return smaller;
    }

    /** Paints over an area in the colour that lies beside it. */
    public void blank(Rect area) {
        Rect within = area.intersection(bounds());
        if (within.hasArea()) {
            Graphics2D graphics = graphics();
            graphics.setColor(new Color(image.getRGB(Math.max(0, within.x() - 1), Math.max(0, within.y() - 1))));
            graphics.fillRect(within.x(), within.y(), within.width(), within.height());
            graphics.dispose();
        }
    }

    public void write(Path file) {
        AtomicFiles.write(file, Png.encode(image));
    }

    /** A picture that is taller than a JPEG can be is scaled down. */
    public byte[] jpeg() {
        return ImageFiles.jpeg(scaled((double) PictureMode.LARGEST_JPEG_PX / image.getHeight()).image);
    }

    Graphics2D graphics() {
        return image.createGraphics();
    }

    private Bitmap drawn(int width, int height, int drawnHeight) {
        BufferedImage target = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = target.createGraphics();
        if (drawnHeight < height || image.getColorModel().hasAlpha()) {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, width, height);
        }
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, width, drawnHeight, null);
        graphics.dispose();
        return new Bitmap(target);
    }
}
