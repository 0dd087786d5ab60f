package io.sitelift.internal.model;

/** A box in pixels. */
public record Rect(int x, int y, int width, int height) {
    public static final Rect NONE = new Rect(0, 0, 0, 0);

    /** The box between these edges; without size where they cross. */
    public static Rect between(int left, int top, int right, int bottom) {
        return new Rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    public int right() {
        return x + width;
    }

    public int bottom() {
        return y + height;
    }

    public int centreX() {
        return x + width / 2;
    }

    public int centreY() {
        return y + height / 2;
    }

    public long area() {
        return (long) width * height;
    }

    public boolean hasArea() {
        return width > 0 && height > 0;
    }

    /** The smallest box around both. One without area adds nothing. */
    public Rect union(Rect other) {
        if (!hasArea() || !other.hasArea()) {
            return hasArea() ? this : other;
        }
        return between(
                Math.min(x, other.x),
                Math.min(y, other.y),
                Math.max(right(), other.right()),
                Math.max(bottom(), other.bottom()));
    }

    public Rect intersection(Rect other) {
        return between(
                Math.max(x, other.x),
                Math.max(y, other.y),
                Math.min(right(), other.right()),
                Math.min(bottom(), other.bottom()));
    }

    /** The share of this box, from 0 to 1, that lies in the other. */
    public double shareIn(Rect other) {
        return hasArea() ? (double) intersection(other).area() / area() : 0;
    }

    public Rect moved(int dx, int dy) {
        return new Rect(x + dx, y + dy, width, height);
    }

    public Rect grown(int margin) {
        return between(x - margin, y - margin, right() + margin, bottom() + margin);
    }
}
