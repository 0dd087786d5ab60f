package io.sitelift.internal.site.style;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Tables;
import java.util.List;

/** A layout for narrow windows, for a page that has none: one column, without fixed widths. */
final class NarrowLayout {
    private static final int WIDEST_SMALL_BOX_PX = 120;
    private static final int WIDEST_GUTTER_PX = 16;
    private static final int LARGEST_TYPE_PX = 36;

    private NarrowLayout() {}

    static Css of(Css desktop, Node node) {
        if (node.isMedia()) {
            return desktop.with(
                    "max-width",
                    "100%",
                    "height",
                    desktop.isPx("width") && node.is("img") ? "auto" : desktop.get("height"));
        }
        if (desktop.is("display", "inline", "none")) {
            return desktop;
        }
        Css css = desktop.without("min-width");
        if (node.box().width() > WIDEST_SMALL_BOX_PX) {
            css = css.without(
                    "width",
                    "float",
                    "flex-basis",
                    "column-count",
                    "grid-template-columns",
                    "grid-template-areas",
                    "grid-column-start",
                    "grid-column-end",
                    "grid-row-start",
                    "grid-row-end");
            css = css.arranges() ? css.with("flex-wrap", "wrap") : css;
            css = node.characters() > 0 ? css.without("position", "top", "right", "bottom", "left", "height") : css;
        }
        boolean holdsData = node.closest(above -> above.is("table"))
                .filter(table -> Tables.holdsData(table, false))
                .isPresent();
        css = css.get("display").startsWith("table") && !holdsData ? css.with("display", "block") : css;
        for (String side : List.of("margin-left", "margin-right", "padding-left", "padding-right")) {
            css = Math.abs(css.px(side)) > WIDEST_GUTTER_PX * 2 ? css.with(side, Css.pixels(WIDEST_GUTTER_PX)) : css;
        }
        return css.px("font-size") > LARGEST_TYPE_PX
                ? css.with("font-size", Css.pixels(LARGEST_TYPE_PX), "line-height", "1.2")
                : css;
    }
}
