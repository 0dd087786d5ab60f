package io.sitelift.internal.header.source;

import io.sitelift.internal.colour.Colour;

/**
 * How text is set.
 *
 * @param color in hexadecimal, as are all colours of a header
 */
public record TextStyle(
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
    public boolean isLike(TextStyle other) {
        return size == other.size
                && weight == other.weight
                && Colour.distance(
                                Colour.of(color).rgb(), Colour.of(other.color).rgb())
                        < NOTICEABLE
                && Math.abs(Colour.of(color).alpha() - Colour.of(other.color).alpha()) * 255 < NOTICEABLE;
    }
}
