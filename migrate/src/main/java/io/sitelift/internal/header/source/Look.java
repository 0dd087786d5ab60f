package io.sitelift.internal.header.source;

import java.util.stream.IntStream;

/**
 * How text is set.
 *
 * @param color in hexadecimal, as are all colours of a header
 */
public record Look(
        String family,
        double size,
        int weight,
        boolean italic,
        String color,
        double letterSpacing,
        String transform,
        boolean underlined) {
    /** Out of 255. Thin strokes hide a smaller difference of colour. */
    private static final int NOTICEABLE = 40;

    /** Whether a reader would see no difference. */
    public boolean isLike(Look other) {
        return size == other.size
                && weight == other.weight
                && color.length() == other.color.length()
                && IntStream.iterate(1, i -> i < color.length(), i -> i + 2)
                        .allMatch(i -> Math.abs(channel(i) - other.channel(i)) < NOTICEABLE);
    }

    private int channel(int at) {
        return Integer.parseInt(color.substring(at, at + 2), 16);
    }
}
