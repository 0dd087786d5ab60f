package io.sitelift.internal.snapshot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The computed styles that are recorded. A record names its own, so this list can grow. */
public enum StyleProperty {
    DISPLAY,
    POSITION,
    VISIBILITY,
    OPACITY,
    OVERFLOW_X,
    OVERFLOW_Y,
    CLIP,
    FLOAT,
    BACKGROUND_COLOR,
    BACKGROUND_IMAGE,
    MASK_IMAGE,
    COLOR,
    FONT_FAMILY,
    FONT_SIZE,
    FONT_WEIGHT,
    FONT_STYLE,
    TEXT_ALIGN,
    TEXT_DECORATION_LINE,
    DIRECTION,
    BORDER_TOP_WIDTH,
    BORDER_RIGHT_WIDTH,
    BORDER_BOTTOM_WIDTH,
    BORDER_LEFT_WIDTH,
    BORDER_TOP_COLOR,
    BORDER_TOP_LEFT_RADIUS,
    BOX_SHADOW,
    CURSOR,
    LIST_STYLE_TYPE,
    CONTENT,
    WHITE_SPACE_COLLAPSE,
    VERTICAL_ALIGN,
    FILL,
    STROKE,
    STROKE_WIDTH;

    public String cssName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> cssNames() {
        return Arrays.stream(values()).map(StyleProperty::cssName).toList();
    }
}
