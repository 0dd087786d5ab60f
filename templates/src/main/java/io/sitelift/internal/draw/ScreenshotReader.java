package io.sitelift.internal.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** Reads the kind of PNG that Chromium writes, 8-bit RGB filtered by the row above, touching only what differs from that row. */
final class ScreenshotReader {
    private static final int HEADER_END = 33;
    private static final int IDAT = 0x49444154;
    private static final byte[] PLAIN_RGB = {8, 2, 0, 0, 0};
    private static final int FILTER_UP = 2;

    private ScreenshotReader() {}

    /** Empty for any other kind of file. */
    static Optional<BufferedImage> read(byte[] file) throws IOException {
        if (file.length < HEADER_END || !Arrays.equals(file, 24, 29, PLAIN_RGB, 0, PLAIN_RGB.length)) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int width = bytes.getInt(16);
        int height = bytes.getInt(20);
        if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE / 3) {
            return Optional.empty();
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        byte[] row = new byte[width * 3 + 1];
        byte[] zeros = new byte[row.length];
        try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(compressed(file)))) {
            for (int y = 0; y < height; y++) {
                if (rows.readNBytes(row, 0, row.length) < row.length || row[0] != FILTER_UP) {
                    return Optional.empty();
                }
                System.arraycopy(pixels, Math.max(0, y - 1) * width * 3, pixels, y * width * 3, width * 3);
                add(row, zeros, pixels, y * width * 3);
            }
            // Reading to the end has the checksum compared.
            return rows.read() < 0 ? Optional.of(image) : Optional.empty();
        }
    }

    private static void add(byte[] row, byte[] zeros, byte[] pixels, int start) {
        for (int i = 1; i < row.length; ) {
            if ((row[i] | row[i + 1] | row[i + 2]) == 0) {
                int same = Arrays.mismatch(row, i, row.length, zeros, i, row.length);
                i = same < 0 ? row.length : i + same / 3 * 3;
            } else {
                int at = start + i - 1;
                pixels[at] = (byte) (pixels[at] + row[i + 2]);
                pixels[at + 1] = (byte) (pixels[at + 1] + row[i + 1]);
                pixels[at + 2] = (byte) (pixels[at + 2] + row[i]);
                i += 3;
            }
        }
    }

    private static byte[] compressed(byte[] png) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(png);
        ByteArrayOutputStream data = new ByteArrayOutputStream(file.limit());
        for (int at = HEADER_END; at + 12 <= file.limit(); at += file.getInt(at) + 12) {
            if (file.getInt(at) < 0 || file.getInt(at) > file.limit() - at - 12) {
                throw new IOException("cut short");
            }
            if (file.getInt(at + 4) == IDAT) {
                data.write(png, at + 8, file.getInt(at));
            }
        }
        return data.toByteArray();
    }
}
