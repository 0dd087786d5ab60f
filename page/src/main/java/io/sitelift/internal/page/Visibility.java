package io.sitelift.internal.page;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.regex.Pattern;

/** Works out which part of each node a visitor sees. */
final class Visibility {
    private static final int SPECK_PX = 2;
    private static final int FAR_PX = 10_000_000;
    private static final Pattern CLIPPED_AWAY = Pattern.compile("rect\\([01]px, [01]px, [01]px, [01]px\\)");

    private Visibility() {}

    static void mark(List<Node> nodes, int width) {
        Rect page = new Rect(0, 0, width, FAR_PX);
        Scope[] scopes = new Scope[nodes.size()];
        for (Node node : nodes) {
            Node parent = node.parent();
            Scope outer = parent == null ? new Scope(page, page, false, false) : scopes[parent.index()];
            scopes[node.index()] = enter(node, outer, page);
        }
    }

    private static Scope enter(Node node, Scope outer, Rect page) {
        Style style = node.style();
        boolean own = !node.isText() && node.laidOut();
        boolean veiled = style.is(StyleProperty.VISIBILITY, "hidden") || style.is(StyleProperty.VISIBILITY, "collapse");
        boolean faded = own && style.number(StyleProperty.OPACITY, 1) < 0.05;
        Node parent = node.parent();
        boolean veiledHere = own && veiled && parent != null && !parent.style().is(StyleProperty.VISIBILITY, "hidden");
        boolean entering = (faded || veiledHere) && awaitsEntrance(node);
        boolean unveiled = veiledHere ? entering : outer.unveiled();
        boolean gone = outer.gone()
                || (faded && !entering)
                || isInClosedDetails(node)
                || (own
                        && style.outOfFlow()
                        && CLIPPED_AWAY.matcher(style.get(StyleProperty.CLIP)).matches());
        Rect clip = outer.flow();
        if (own && style.outOfFlow()) {
            clip = style.fixed() ? page : outer.positioned();
        }
        Rect seen = node.box().intersection(clip);
        if (!gone
                && (!veiled || unveiled)
                && seen.width() > SPECK_PX
                && (seen.height() > SPECK_PX || (node.is("hr") && seen.hasArea()))) {
            node.visible = seen;
        }
        if (!own || node.is("html") || node.is("body")) {
            return new Scope(clip, outer.positioned(), gone, unveiled);
        }
        Rect inner = clip.intersection(overflowClip(node, page));
        return new Scope(
                inner, style.is(StyleProperty.POSITION, "static") ? outer.positioned() : inner, gone, unveiled);
    }

    private static Rect overflowClip(Node node, Rect page) {
        Style style = node.style();
        if (style.is(StyleProperty.DISPLAY, "inline")) {
            return page;
        }
        Rect across = style.is(StyleProperty.OVERFLOW_X, "visible") ? page : node.box();
        Rect down = style.is(StyleProperty.OVERFLOW_Y, "visible") ? page : node.box();
        return Rect.between(across.x(), down.y(), across.right(), down.bottom());
    }

    private static boolean isInClosedDetails(Node node) {
        Node parent = node.parent();
        return parent != null && parent.is("details") && !parent.has("open") && !node.is("summary");
    }

    /** Content that keeps its own place in the flow while invisible is waiting for an animation, and is no hidden panel. */
    private static boolean awaitsEntrance(Node node) {
        Node parent = node.parent();
        if (parent == null
                || node.isPseudo()
                || node.style().outOfFlow()
                || !node.box().hasArea()
                || node.is("input")
                || node.attribute("aria-hidden").equals("true")) {
            return false;
        }
        return parent.children().stream()
                .noneMatch(other -> !other.equals(node)
                        && other.is(node.name())
                        && !other.style().outOfFlow()
                        && node.box().shareIn(other.box()) > 0.7);
    }

    /**
     * What ancestors impose on a node.
     *
     * @param flow the clip for content in the flow
     * @param positioned the clip for absolutely positioned content, which escapes static ancestors
     */
    private record Scope(Rect flow, Rect positioned, boolean gone, boolean unveiled) {}
}
