package io.sitelift.internal.draw;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Writes PNG files. ImageIO, and even zlib alone at its fastest, cost more than loading the page did. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte FILTER_UP = 2;
    private static final byte TRUE_COLOUR = 2;

    private Png() {}

    /** The picture must be a {@code TYPE_3BYTE_BGR} one, or part of one. */
    public static byte[] encode(BufferedImage picture) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(picture.getWidth())
                        .putInt(picture.getHeight())
                        .put((byte) 8)
                        .put(TRUE_COLOUR)
                        .array());
        chunk(file, "IDAT", compressedRows(picture));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compressedRows(BufferedImage picture) {
        Raster raster = picture.getRaster();
        byte[] pixels = ((DataBufferByte) raster.getDataBuffer()).getData();
        int stride = ((ComponentSampleModel) raster.getSampleModel()).getScanlineStride();
        int length = picture.getWidth() * 3;
        int origin = -raster.getSampleModelTranslateY() * stride - raster.getSampleModelTranslateX() * 3;
        PixelDeflater out = new PixelDeflater();
        int[] scratch = new int[picture.getWidth()];
        for (int y = 0; y < picture.getHeight(); y++) {
            int at = origin + y * stride;
            out.startRow(FILTER_UP);
            if (y == 0) {
                addRow(pixels, at, new byte[length], 0, scratch, out);
            } else {
                addRow(pixels, at, pixels, at - stride, scratch, out);
            }
        }
        return out.finish();
    }

    /** Adds a row less the one above it, turned from BGR to RGB. {@code singles} has room for the row's pixels. */
    private static void addRow(
            byte[] pixels, int start, byte[] above, int aboveStart, int[] singles, PixelDeflater out) {
        int length = singles.length * 3;
        int last = -1;
        int gathered = 0;
        int repeats = 0;
        for (int i = 0; i < length; i += 3) {
            int at = start + i;
            int up = aboveStart + i;
            int difference = (((pixels[at + 2] - above[up + 2]) & 0xff) << 16)
                    | (((pixels[at + 1] - above[up + 1]) & 0xff) << 8)
                    | ((pixels[at] - above[up]) & 0xff);
            if (difference != last) {
                if (repeats > 0) {
                    out.pixels(singles, gathered);
                    out.repeat(last, repeats);
                    gathered = 0;
                    repeats = 0;
                }
                singles[gathered++] = difference;
                last = difference;
            } else if (difference == 0) {
                int same = Arrays.mismatch(pixels, at, start + length, above, up, aboveStart + length);
                int count = (same < 0 ? length - i : same) / 3;
                repeats += count;
                i += 3 * (count - 1);
            } else {
                repeats++;
            }
        }
        out.pixels(singles, gathered);
        out.repeat(last, repeats);
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        file.writeBytes(ByteBuffer.allocate(4).putInt(data.length).array());
        file.writeBytes(name);
        file.writeBytes(data);
        file.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }
}
