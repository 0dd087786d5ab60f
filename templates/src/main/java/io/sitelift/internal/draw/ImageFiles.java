package io.sitelift.internal.draw;

import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.model.Rect;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads and writes pictures with ImageIO, in memory. */
final class ImageFiles {
    private ImageFiles() {}

    /** As much of the area as lies in the picture, and one pixel at least. */
    static BufferedImage read(byte[] file, Rect area) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("not a picture");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                Rect within = area.intersection(new Rect(0, 0, reader.getWidth(0), reader.getHeight(0)));
                ImageReadParam wanted = reader.getDefaultReadParam();
                wanted.setSourceRegion(
                        within.hasArea()
                                ? new Rectangle(within.x(), within.y(), within.width(), within.height())
                                : new Rectangle(1, 1));
                return reader.read(0, wanted);
            } finally {
                reader.dispose();
            }
        }
    }

    static byte[] jpeg(BufferedImage image) {
        JPEGImageWriteParam settings = new JPEGImageWriteParam(Locale.ROOT);
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(PictureMode.JPEG_QUALITY / 100f);
        settings.setOptimizeHuffmanTables(true);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
