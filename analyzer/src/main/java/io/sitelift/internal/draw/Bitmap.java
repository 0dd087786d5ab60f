package io.sitelift.internal.draw;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.PageRecord;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture in memory. A part of it shares its pixels, so that a very tall page is held once. */
public final class Bitmap {
    private final BufferedImage image;

    private Bitmap(BufferedImage image) {
        this.image = image;
    }

    public static Bitmap read(Path file) {
        try {
            byte[] png = AtomicFiles.read(file);
            Optional<BufferedImage> screenshot = ScreenshotReader.read(png);
            BufferedImage image = screenshot.isPresent()
                    ? screenshot.get()
                    : ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            if (image == null) {
                throw new IOException("not a picture");
            }
            return image.getType() == BufferedImage.TYPE_3BYTE_BGR ? new Bitmap(image) : new Bitmap(image).copy();
        } catch (IOException e) {
            throw PageRecord.damaged(file, e);
        }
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
        // Halving first keeps text from breaking up, which one bilinear step to a third would do.
        while (top.image.getWidth() > width * 2) {
            int half = Math.max(1, top.image.getHeight() / 2);
            top = top.drawn(top.image.getWidth() / 2, half, half);
        }
        return top.drawn(width, height, top.image.getHeight() * width / top.image.getWidth());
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
