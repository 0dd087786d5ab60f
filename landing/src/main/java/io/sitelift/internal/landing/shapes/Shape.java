package io.sitelift.internal.landing.shapes;

import io.sitelift.internal.model.Rect;

/**
 * Something that a design draws.
 *
 * @param content a text's words, or a picture's name
 * @param colour a box's fill as RGB; -1 for none
 * @param link where a text leads; empty if the design does not say
 */
public record Shape(
        Form form,
        Rect rect,
        String content,
        int size,
        int weight,
        int colour,
        boolean outlined,
        boolean round,
        String link) {
    /** What a shape is. */
    public enum Form {
        TEXT,
        PICTURE,
        BOX
    }

    public static Shape text(Rect rect, String words, int size, int weight, String link) {
        return new Shape(Form.TEXT, rect, words, size, weight, -1, false, false, link);
    }

    public static Shape picture(Rect rect, String name, boolean round) {
        return new Shape(Form.PICTURE, rect, name, 0, 0, -1, false, round, "");
    }

    public static Shape box(Rect rect, int colour, boolean outlined) {
        return new Shape(Form.BOX, rect, "", 0, 0, colour, outlined, false, "");
    }

    public boolean is(Form other) {
        return form == other;
    }
}
