package io.sitelift.internal.site.block;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.List;

/** Puts items that stood in several rows or columns of the old markup into one grid, so that a row can be added. */
final class ItemGrid {
    private static final double SAME_WIDTH = 0.1;

    private ItemGrid() {}

    /** Whether they are equally wide, and fill their lines from the left. */
    static boolean suits(List<Sketch> items) {
        List<Rect> rects =
                items.stream().map(Sketch::rect).filter(Rect::hasArea).toList();
        if (rects.isEmpty()) {
            return true;
        }
        int width = rects.get(0).width();
        int columns = lefts(rects).size();
        boolean aligned =
                columns * width <= rects.stream().reduce(Rect.NONE, Rect::union).width() + columns * 2;
        return aligned && rects.stream().allMatch(rect -> Math.abs(rect.width() - width) <= width * SAME_WIDTH);
    }

    /** Makes the items the holder's only children, where they were measured. */
    static void arrange(Sketch holder, List<Sketch> items) {
        CssSet grid = CssSet.of(device -> grid(holder, items, device));
        holder.children().forEach(Sketch::remove);
        holder.rules()
                .keySet()
                .removeIf(key -> key.startsWith("::")
                        && !holder.rules()
                                .getOrDefault(key, CssSet.NONE)
                                .desktop()
                                .outOfFlow());
        holder.setOwn(grid);
        for (Sketch item : items) {
            item.setOwn(CssSet.of(device -> standing(item.own().at(device), item.rect(device))));
            holder.add(item);
        }
    }

    /** One that took its height from what lay around it now needs its own. */
    private static Css standing(Css css, Rect rect) {
        boolean given = css.outOfFlow() && (css.has("height") || (css.has("top") && css.has("bottom")));
        return given ? unplaced(css).without("height").with("min-height", Css.pixels(rect.height())) : unplaced(css);
    }

    static Css unplaced(Css css) {
        Css free = css.without(PropertyGroups.PLACEMENT)
                .without(PropertyGroups.MOVES)
                .with("min-width", "0");
        free = css.has("position") || css.hasAny(PropertyGroups.MOVES) ? free.with("position", "relative") : free;
        return free.get("display").matches("table.*|inline(-block)?|contents") ? free.with("display", "block") : free;
    }

    private static Css grid(Sketch holder, List<Sketch> items, Device device) {
        Css css = holder.own()
                .at(device)
                .without(PropertyGroups.ARRANGING)
                .without(PropertyGroups.HEIGHTS)
                .without("column-count", "box-sizing")
                .with("display", "grid");
        List<Rect> rects = items.stream()
                .map(item -> item.rect(device))
                .filter(Rect::hasArea)
                .toList();
        Rect outer = holder.rect(device);
        Rect all = rects.stream().reduce(Rect.NONE, Rect::union);
        if (rects.isEmpty() || all.right() > device.width() + 40) {
            return css.with("row-gap", "16px");
        }
        List<Integer> lefts = lefts(rects);
        Rect first = rects.get(0);
        int across = lefts.size() < 2 ? 0 : lefts.get(1) - lefts.get(0) - first.width();
        int down = Integer.MAX_VALUE;
        for (Rect rect : rects) {
            int gap = rects.stream()
                    .filter(other -> other.y() >= rect.bottom() - 1 && Math.abs(other.x() - rect.x()) < 8)
                    .mapToInt(other -> other.y() - rect.bottom())
                    .min()
                    .orElse(Integer.MAX_VALUE);
            down = Math.min(down, gap);
        }
        boolean downwards = lefts.size() > 1
                && rects.size() > lefts.size()
                && Math.abs(rects.get(1).x() - first.x()) < 8;
        css = css.with(
                "column-gap",
                Css.pixels(Math.max(0, across)),
                "row-gap",
                Css.pixels(down == Integer.MAX_VALUE ? 0 : Math.max(0, down)),
                "grid-template-columns",
                "repeat(" + lefts.size() + ", minmax(0, 1fr))");
        css = downwards
                ? css.with(
                        "grid-auto-flow",
                        "column",
                        "grid-template-rows",
                        "repeat(" + (rects.size() + lefts.size() - 1) / lefts.size() + ", auto)")
                : css;
        css = css.with(
                "padding-top",
                Css.pixels(Math.max(0, all.y() - outer.y())),
                "padding-bottom",
                Css.pixels(Math.max(0, outer.bottom() - all.bottom())));
        return side(side(css, "left", all.x() - outer.x()), "right", outer.right() - all.right());
    }

    /** Rows reach beyond their container by their gutter. */
    private static Css side(Css css, String side, int inset) {
        if (inset >= 0) {
            return css.with(
                    "padding-" + side,
                    inset > 60
                            ? "min(" + inset + "px, " + Css.percent(inset, Device.DESKTOP.width() * 0.8) + ")"
                            : Css.pixels(inset));
        }
        Css flush = css.without("padding-" + side);
        return css.has("width") || css.is("margin-" + side, "auto")
                ? flush
                : flush.with("margin-" + side, Css.pixels(css.px("margin-" + side) + inset));
    }

    private static List<Integer> lefts(List<Rect> rects) {
        List<Integer> lefts = new ArrayList<>();
        rects.stream().map(Rect::x).sorted().forEach(left -> {
            if (lefts.isEmpty() || left - lefts.get(lefts.size() - 1) > 8) {
                lefts.add(left);
            }
        });
        return lefts;
    }
}
