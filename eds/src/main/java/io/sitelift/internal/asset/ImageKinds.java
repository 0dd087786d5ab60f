package io.sitelift.internal.asset;

import io.sitelift.internal.document.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Tells what a picture is by its bytes, since neither its name nor its server can be trusted to. */
public final class ImageKinds {
    private static final int HEAD_BYTES = 2048;

    private ImageKinds() {}

    /** The extension, for the kinds that browsers show. */
    public static Optional<String> of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return Stream.of(
                        Map.entry("png", "\u0089PNG.*"),
                        Map.entry("jpg", "\u00ff\u00d8\u00ff.*"),
                        Map.entry("gif", "GIF8.*"),
                        Map.entry("webp", "RIFF....WEBP.*"),
                        Map.entry("avif", "....ftypavi[fs].*"),
                        Map.entry("svg", "(?!.*<html.*<svg).*<svg[\\s>].*"))
                .filter(kind -> head.matches("(?s)" + kind.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The picture as a PNG of this height, for the kinds that Java reads. */
    public static Optional<Image> shrunk(Image image, int height) {
        int width = Math.max(1, image.width() * height / image.height());
        BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            BufferedImage large = ImageIO.read(new ByteArrayInputStream(image.bytes()));
            if (large == null) {
                return Optional.empty();
            }
            small.createGraphics()
                    .drawImage(large.getScaledInstance(width, height, java.awt.Image.SCALE_AREA_AVERAGING), 0, 0, null);
            ImageIO.write(small, "png", png);
            return Optional.of(new Image(png.toByteArray(), "png", width, height));
        } catch (IOException beyondJava) {
            return Optional.empty();
        }
    }

    /** The picture with its size, for the kinds that Java reads. */
    public static Optional<Image> measured(byte[] bytes, String extension) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            try {
                return Optional.of(new Image(bytes, extension, reader.getWidth(0), reader.getHeight(0)))
                        .filter(image -> image.width() > 0 && image.height() > 0);
            } finally {
                reader.dispose();
            }
        } catch (IOException beyondJava) {
            return Optional.empty();
        }
    }
}
