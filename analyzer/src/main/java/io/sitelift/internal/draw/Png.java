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
import java.util.zip.Deflater;

/** Writes PNG files. ImageIO tries every filter on every row, which costs more than loading the page did. */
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
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        byte[] row = new byte[length + 1];
        byte[] buffer = new byte[1 << 16];
        row[0] = FILTER_UP;
        for (int y = 0; y < picture.getHeight(); y++) {
            int at = origin + y * stride;
            difference(pixels, at, y == 0 ? -1 : at - stride, row);
            deflater.setInput(row);
            while (!deflater.needsInput()) {
                out.write(buffer, 0, deflater.deflate(buffer));
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }

    /** A row less the one above it, turned from BGR to RGB. */
    private static void difference(byte[] pixels, int at, int above, byte[] row) {
        int length = row.length - 1;
        if (above >= 0 && Arrays.equals(pixels, at, at + length, pixels, above, above + length)) {
            Arrays.fill(row, 1, row.length, (byte) 0);
            return;
        }
        for (int i = 0; i < length; i += 3) {
            for (int channel = 0; channel < 3; channel++) {
                row[1 + i + channel] =
                        (byte) (pixels[at + i + 2 - channel] - (above < 0 ? 0 : pixels[above + i + 2 - channel]));
            }
        }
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
