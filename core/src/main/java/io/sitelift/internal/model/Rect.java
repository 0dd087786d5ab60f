package io.sitelift.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A box in pixels. */
public record Rect(int x, int y, int width, int height) {
    public static final Rect NONE = new Rect(0, 0, 0, 0);

    /** The box between these edges; without size where they cross. */
    public static Rect between(int left, int top, int right, int bottom) {
        return new Rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    /** The things that share a line. They are given from the top down, and keep their order. */
    public static <T> List<List<T>> lines(List<T> things, Function<T, Rect> box) {
        List<List<T>> lines = new ArrayList<>();
        int bottom = Integer.MIN_VALUE;
        for (T thing : things) {
            Rect rect = box.apply(thing);
            if (rect.y() >= bottom) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(thing);
            bottom = Math.max(bottom, rect.bottom());
        }
        return lines;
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
