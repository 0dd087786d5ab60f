package io.sitelift.internal.header.source;

/**
 * How text is set.
 *
 * @param color in hexadecimal, as are all colours of a header
 */
public record Look(String family, double size, int weight, boolean italic, String color, double letterSpacing, String transform, boolean underlined) {
    /** Whether a reader would see no difference. */
    public boolean isLike(Look other) {
        return size == other.size && weight == other.weight && color.equals(other.color);
    }
}
