package io.sitelift.internal.asset;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Holds a video against EDS's limits, which no site can raise. */
public final class Mp4Files {
    private static final int MOST_SECONDS = 120;
    private static final int TOO_MANY_BYTES_A_SECOND = 301 * 1024;
    private static final int BOX_HEAD_BYTES = 8;

    private Mp4Files() {}

    /** QuickTime, 3GP and pictures share the container, and EDS refuses them under this ending. */
    public static boolean isMp4(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        return head.matches("(?s)....ftyp(?!qt|3g|M4|F4|avi|hei|hev|m[is]f1|crx).{4}");
    }

    /** Why EDS would refuse it, in a few words; empty if it would not. */
    public static Optional<String> refusal(byte[] bytes) {
        double seconds = seconds(bytes).orElse(-1.0);
        if (seconds < 0) {
            return Optional.of("its length cannot be read, so EDS would refuse it");
        }
        if (seconds > MOST_SECONDS) {
            return Optional.of("it runs for " + (long) Math.ceil(seconds) + " s, and EDS takes " + MOST_SECONDS);
        }
        return seconds > 0 && bytes.length / seconds >= TOO_MANY_BYTES_A_SECOND
                ? Optional.of("it has " + Math.round(bytes.length / seconds / 1024)
                        + " KiB for each second, and EDS takes 300")
                : Optional.empty();
    }

    /** From the movie header, whose times have four bytes each in version 0 and eight in version 1. */
    static Optional<Double> seconds(byte[] bytes) {
        Optional<ByteBuffer> found = box(ByteBuffer.wrap(bytes), "moov").flatMap(movie -> box(movie, "mvhd"));
        return found.filter(header -> header.remaining() >= 32).flatMap(header -> {
            boolean wide = header.get(0) == 1;
            long ticksPerSecond = Integer.toUnsignedLong(header.getInt(wide ? 20 : 12));
            long ticks = wide ? header.getLong(24) : Integer.toUnsignedLong(header.getInt(16));
            return ticksPerSecond == 0 ? Optional.empty() : Optional.of((double) ticks / ticksPerSecond);
        });
    }

    /** The content of the first of the boxes that has this name. */
    private static Optional<ByteBuffer> box(ByteBuffer boxes, String name) {
        int at = 0;
        while (boxes.limit() - at >= 2 * BOX_HEAD_BYTES) {
            long written = Integer.toUnsignedLong(boxes.getInt(at));
            int head = written == 1 ? 2 * BOX_HEAD_BYTES : BOX_HEAD_BYTES;
            long size = written == 1 ? boxes.getLong(at + BOX_HEAD_BYTES) : written == 0 ? boxes.limit() - at : written;
            if (size < head || size > boxes.limit() - at) {
                break;
            }
            if (StandardCharsets.ISO_8859_1
                    .decode(boxes.slice(at + 4, 4))
                    .toString()
                    .equals(name)) {
                return Optional.of(boxes.slice(at + head, (int) size - head));
            }
            at += (int) size;
        }
        return Optional.empty();
    }
}
