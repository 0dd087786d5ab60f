package io.sitelift.internal.header.source;

import io.sitelift.internal.model.Rect;

/** A box in pixels, with their fractions: a menu's items would drift if each were rounded. */
public record Box(double x, double y, double width, double height) {

    public Rect rounded() {
        return new Rect((int) Math.round(x), (int) Math.round(y), (int) Math.round(width), (int) Math.round(height));
    }

    /** The room between the two sideways; negative where they overlap. */
    public double apartX(Box other) {
        return Math.max(x, other.x) - Math.min(right(), other.right());
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    public Box moved(double dx, double dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    /** How many pixels of height the two have in common; negative where they lie apart. */
    public double sharedHeight(Box other) {
        return Math.min(bottom(), other.bottom()) - Math.max(y, other.y);
    }

    /** How far the edge that has moved most lies from the other's. */
    public double distance(Box other) {
        return Math.max(
                Math.max(Math.abs(x - other.x), Math.abs(right() - other.right())),
                Math.max(Math.abs(y - other.y), Math.abs(bottom() - other.bottom())));
    }
}
