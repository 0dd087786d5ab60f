package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.View;
import org.jspecify.annotations.Nullable;

/**
 * The strip that a row paints.
 *
 * @param colour the one behind its items
 * @param inset how far that colour stays from each side of the window; 0 where it reaches them
 * @param radius that of the inset bar's corners
 * @param outside the colour beyond the inset
 * @param surface the element that paints it with a gradient or a picture, if one does
 */
public record Band(
        int top,
        int bottom,
        String colour,
        int inset,
        double radius,
        String outside,
        Rule above,
        Rule below,
        View.@Nullable Surface surface) {
    /** A line along one edge. */
    public record Rule(int width, String colour) {
        static final Rule NONE = new Rule(0, "");
    }

    static Band plain(int height, String colour) {
        return new Band(0, height, colour, 0, 0, colour, Rule.NONE, Rule.NONE, null);
    }

    public int height() {
        return bottom - top;
    }

    int innerHeight() {
        return height() - above.width() - below.width();
    }

    double centreY() {
        return top + above.width() + innerHeight() / 2.0;
    }
}
