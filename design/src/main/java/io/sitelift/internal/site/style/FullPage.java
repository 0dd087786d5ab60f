package io.sitelift.internal.site.style;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A page's full record at one width, with the twin of each element of its inventory's record. */
final class FullPage {
    private static final double OVERFLOW = 1.1;
    private static final int GUTTER_PX = 16;

    private final Device device;
    private final FullStyles full;
    private final PageTree tree;
    private final Map<Node, Node> twins;
    private final Map<Integer, FullStyles.Styled> styled = new HashMap<>();
    private final Map<Integer, Css> tidied = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();

    FullPage(Device device, Snapshot snapshot, PageTree inventory) {
        this.device = device;
        full = Objects.requireNonNull(snapshot.full());
        tree = new PageTree(snapshot);
        twins = NodeTwins.of(inventory, tree);
        full.elements().forEach(element -> styled.put(element.node(), element));
        full.names().forEach(name -> positions.put(name, positions.size()));
    }

    FullStyles declared() {
        return full;
    }

    Optional<FullStyles.Styled> stylesOf(Node node) {
        return Optional.ofNullable(twins.get(node)).map(twin -> styled.get(twin.index()));
    }

    Rect boxOf(Node node) {
        return Optional.ofNullable(twins.get(node)).map(Node::box).orElse(Rect.NONE);
    }

    Css css(int position) {
        return tidied.computeIfAbsent(
                position,
                first -> relative(CssValues.tidied(
                        full.names(), name -> full.styles().get(position).get(positions.getOrDefault(name, 0)))));
    }

    /** Whether much of the page's text lies beyond the window, as on a page that was made for a desktop alone. */
    boolean overflows() {
        int beyond = 0;
        for (Node node : tree.nodes()) {
            if (node.isText()
                    && node.box().right() > device.width() * OVERFLOW
                    && node.closest(FullPage::clips).isEmpty()) {
                beyond += node.characters();
            }
        }
        return beyond * 4 > tree.body().characters();
    }

    private static boolean clips(Node node) {
        return node.isElement()
                && (node.style().fixed()
                        || node.style().is(StyleProperty.VISIBILITY, "hidden")
                        || (!node.is("body")
                                && !node.is("html")
                                && !node.style().is(StyleProperty.OVERFLOW_X, "visible")));
    }

    /** The browser gives pixels for what was the window's size. */
    private Css relative(Css css) {
        Css relative = css;
        for (String name : List.of("height", "min-height")) {
            if (css.px(name) == tree.snapshot().viewport().height()) {
                relative = relative.with(name, "100vh");
            }
        }
        if (css.px("width") == device.width()) {
            relative = bleeding(relative.with("width", "100vw"));
        }
        return relative;
    }

    /** A script has pulled the box out of its column to the window's edges, and may have padded it back. */
    private static Css bleeding(Css css) {
        double outside = -css.px("margin-left") - (css.is("position", "relative") ? css.px("left") : 0);
        if (outside <= GUTTER_PX || css.outOfFlow()) {
            return css;
        }
        Css pulled = css.without("left").with("margin-left", "calc(50% - 50vw)");
        for (String name : List.of("padding-left", "padding-right")) {
            double more = css.px(name) - outside;
            if (css.has(name) && Math.abs(more) <= GUTTER_PX * 2) {
                pulled = pulled.with(
                        name,
                        "calc(50vw - 50%" + (more == 0 ? "" : (more < 0 ? " - " : " + ") + Css.pixels(Math.abs(more)))
                                + ")");
            }
        }
        return pulled;
    }
}
