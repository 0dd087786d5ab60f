package io.sitelift.internal.site.compose;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import java.util.List;

/** Starts a page's first section where it started on the old page, whether below the header or under it. */
final class PageTop {
    private static final int TOLERANCE_PX = 8;

    private final List<Node> header;
    private final List<Integer> navHeights;

    PageTop(List<Node> header, List<Integer> navHeights) {
        this.header = header;
        this.navHeights = navHeights;
    }

    /** Gives whether the section lies under the header. The page then starts at the top of the window. */
    boolean fit(Sketch section) {
        Sketch first = section;
        // Slices of the boxes that also held the header have no top.
        while (first.node().isEmpty()
                && !first.children().isEmpty()
                && first.is(Sketch.Type.BOX)
                && first.rect().y() >= first.filledChildren().get(0).rect().y()
                && !first.own().any(css -> css.has("padding-top") || css.has("margin-top"))) {
            Sketch inner = first.children().stream()
                    .filter(child -> !child.own().desktop().outOfFlow() || child.isFilled())
                    .findFirst()
                    .orElseThrow();
            if (!inner.is(Sketch.Type.BOX) || !inner.isFilled()) {
                break;
            }
            first = inner;
        }
        Sketch top = first;
        int bottom = header.stream()
                .flatMap(root -> root.subtree().stream())
                .mapToInt(node -> node.visible().bottom())
                .max()
                .orElse(0);
        boolean overlaid = top.rect().y() < Math.min(bottom, Device.DESKTOP.in(navHeights)) - TOLERANCE_PX;
        boolean ownBox = top.node().isPresent();
        top.setOwn(CssSet.of(device -> {
            Css css = top.own().at(device);
            int gap = top.rect(device).y() - (overlaid ? 0 : device.in(navHeights));
            boolean measured = top.rect(device).hasArea() && Math.abs(gap) < 400 && (ownBox || overlaid);
            return !measured
                    ? css
                    : Math.abs(gap) <= 2 ? css.without("margin-top") : css.with("margin-top", Css.pixels(gap));
        }));
        return overlaid;
    }
}
