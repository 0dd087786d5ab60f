package io.sitelift.internal.header.design;

import java.util.Locale;

/** The header's custom properties, in the order in which the style sheet lists them. */
public enum Token {
    FONT_FAMILY("sans-serif"),
    FONT_SIZE("16px"),
    FONT_WEIGHT("400"),
    FONT_STYLE("normal"),
    LINE_HEIGHT("20px"),
    LETTER_SPACING("0px"),
    TEXT_TRANSFORM("none"),
    TEXT_DECORATION("none"),
    TEXT_ALIGN("start"),
    WRAP("nowrap"),
    LABEL_WIDTH("none"),
    COLOR("#111111"),
    HOVER_COLOR(""),
    CURRENT_COLOR(""),
    CURRENT_BACKGROUND(""),
    CURRENT_RADIUS(""),
    CURRENT_FONT_WEIGHT(""),
    CURRENT_TEXT_DECORATION(""),
    CURRENT_LINE("none"),
    CURRENT_LINE_INSET("auto"),
    ACCENT_COLOR(""),
    ACCENT_FONT_SIZE(""),
    ACCENT_FONT_WEIGHT(""),
    ACCENT_DISPLAY("inline"),
    GROUP_BACKGROUND("none"),
    GROUP_OVERLAY(""),
    BACKGROUND("none"),
    BORDER("none"),
    RADIUS("0px"),
    DIVIDER("none"),
    PADDING_TOP("0px"),
    PADDING_BOTTOM("0px"),
    PADDING_START("0px"),
    PADDING_END("0px"),
    ITEM_WIDTH("0px"),
    GAP("16px"),
    LINE_GAP("0px"),
    JUSTIFY("start"),
    IMAGE_WIDTH("auto"),
    IMAGE_HEIGHT("auto"),
    IMAGE_FIT("fill"),
    ICON_GAP("0px"),
    DIRECTION("row"),
    CARET("visible"),
    CARET_ROOM("16px"),
    SPACE_BEFORE("0px"),
    SPACE_AFTER("0px"),
    SHIFT("0px"),
    OVERHANG("0px"),
    ORDER("0"),
    SHADOW("none"),
    GUTTER("16px"),
    CONTENT_WIDTH("none"),
    ROW_HEIGHT("48px"),
    ROW_BACKGROUND("#ffffff"),
    ROW_OVERLAY(""),
    ROW_BORDER_TOP("none"),
    ROW_BORDER_BOTTOM("none"),
    BAR_BACKGROUND("none"),
    BAR_RADIUS("0px"),
    BAR_SHADOW("none"),
    PANEL_BACKGROUND("#ffffff"),
    PANEL_COLOR("#111111"),
    PANEL_FONT_FAMILY(""),
    PANEL_FONT_SIZE("16px"),
    PANEL_FONT_WEIGHT("400"),
    PANEL_TEXT_TRANSFORM("none"),
    PANEL_WIDTH("200px"),
    COLUMN_WIDTH("228px"),
    PANEL_LINK_PADDING("8px 16px"),
    PANEL_PICTURE_WIDTH("100%"),
    PANEL_BORDER("none"),
    PANEL_RADIUS("0px"),
    PANEL_SHADOW("0 6px 16px #00000026"),
    DRAWER_BACKGROUND("#ffffff"),
    DRAWER_COLOR("#111111"),
    DRAWER_CURRENT_COLOR(""),
    DRAWER_FONT_SIZE("16px"),
    DRAWER_FONT_WEIGHT("400");

    private final String initial;

    Token(String initial) {
        this.initial = initial;
    }

    /** Empty for one that is left undefined, so that its rule's fallback applies. */
    public String initial() {
        return initial;
    }

    public String cssName() {
        return "--nav-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it gives way on a screen narrower than the one measured. */
    public boolean shrinks() {
        return this == GAP
                || this == SPACE_BEFORE
                || this == SPACE_AFTER
                || this == PADDING_START
                || this == PADDING_END;
    }
}
