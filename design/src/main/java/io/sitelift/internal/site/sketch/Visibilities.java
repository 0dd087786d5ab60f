package io.sitelift.internal.site.sketch;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import java.util.ArrayList;
import java.util.List;

/** Decides what becomes of content that the old page held but did not show. */
public final class Visibilities {
    /** For words that only a screen reader gets, as on the old page. */
    public static final CssSet UNSEEN = CssSet.BLOCK.with(
            "position",
            "absolute",
            "width",
            "1px",
            "height",
            "1px",
            "overflow-x",
            "hidden",
            "overflow-y",
            "hidden",
            "clip-path",
            "inset(50%)");

    private Visibilities() {}

    /** Shows all of a slide or a panel, since its block decides when it is seen. */
    public static void reveal(Sketch root) {
        for (Sketch one : root.all()) {
            if (one.isFilled()
                    && BoxStyles.hides(one.own().desktop())
                    && (one.equals(root)
                            || !isOverlay(one)
                            || one.slots().size() == root.slots().size()
                            || !root.node().filter(Node::shows).isPresent())) {
                one.restyle(Visibilities::shown);
            }
            one.rules()
                    .replaceAll((key, styles) -> one.rules().containsKey(Sketch.REVEALED)
                            ? styles
                            : styles.map(css -> css.has("visibility") && !BoxStyles.isFaded(css.without("visibility"))
                                    ? css.with("visibility", "visible")
                                    : css));
        }
    }

    /**
     * A faded layer appears under the pointer and the keyboard's focus. Gives what stays hidden, as on the old page.
     */
    public static List<Sketch> settle(Sketch root) {
        List<Sketch> hidden = new ArrayList<>();
        for (Sketch child : root.children()) {
            if (!child.isFilled()
                    || (child.kind().isEmpty() && child.is(Sketch.Type.SLOT))
                    || !child.own().all(BoxStyles::hides)) {
                hidden.addAll(settle(child));
            } else if (BoxStyles.isFaded(child.own().desktop())
                    && !child.own().desktop().is("display", "none")) {
                // Hidden outright, its links could never get the focus.
                child.all()
                        .forEach(one -> one.rules()
                                .replaceAll((key, styles) -> styles.map(
                                        css -> css.has("visibility") ? css.with("visibility", "visible") : css)));
                child.restyle(css -> css.with("opacity", "0"));
                child.rules()
                        .put(
                                Sketch.REVEALED,
                                child.own()
                                        .map(css -> css.without("opacity")
                                                .with(
                                                        "transform",
                                                        BoxStyles.unfaded(css).get("transform"))));
                child.children().forEach(Visibilities::reveal);
            } else {
                hidden.add(child);
            }
        }
        return hidden;
    }

    private static boolean isOverlay(Sketch one) {
        return one.own().desktop().outOfFlow() && !one.own().desktop().is("display", "none");
    }

    private static Css shown(Css css) {
        Css seen = BoxStyles.isFaded(css) ? BoxStyles.unfaded(css) : css;
        seen = seen.is("display", "none") ? seen.with("display", "block") : seen;
        seen = seen.is("height", "0") ? seen.without("height") : seen;
        return seen.is("max-height", "0") ? seen.without("max-height") : seen;
    }
}
