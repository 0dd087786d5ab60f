package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.InlineSvg;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Makes the slots of pictures and players, at the size in which the old page showed them. */
final class MediaSlots {
    private static final int WIDEST_RIGID_PX = 120;
    private static final double SAME_SHAPE = 0.03;

    private final BoxStyles styles;
    private final PageStyles page;
    private final Function<String, Optional<Rect>> fileSizes;

    MediaSlots(BoxStyles styles, PageStyles page, Function<String, Optional<Rect>> fileSizes) {
        this.styles = styles;
        this.page = page;
        this.fileSizes = fileSizes;
    }

    Sketch picture(Passage passage) {
        Node node = passage.node();
        Span picture = passage.spans().get(0);
        Optional<Rect> file = fileSizes.apply(picture.source());
        if (file.isEmpty()) {
            return missing(node, room(node), picture);
        }
        CssSet own = bare(node);
        CssSet sized = CssSet.of(device -> sized(own.at(device), node, device, file.get()));
        return Sketch.slot(node, styles.look(node).boxes(), sized, SlotKinds.PICTURE, List.of(passage.flow()));
    }

    Sketch background(Passage passage) {
        Span picture = passage.spans().get(0);
        if (fileSizes.apply(picture.source()).isEmpty()) {
            return missing(passage.node(), CssSet.same(Css.NONE.with("display", "none")), picture);
        }
        return Sketch.slot(
                        passage.node(),
                        Device.each(device -> Rect.NONE),
                        CssSet.NONE,
                        SlotKinds.PICTURE,
                        List.of(passage.flow()))
                .as(Duty.BACKGROUND);
    }

    Sketch player(Passage passage) {
        Node node = passage.node();
        CssSet own = bare(node);
        CssSet sized = CssSet.of(device -> {
            Css css = own.at(device);
            Rect box = boxOf(node, device);
            if (css.outOfFlow() || !box.hasArea() || (css.has("width") && !css.isPx("width") && css.has("height"))) {
                return css;
            }
            String width = fills(node, device) ? "100%" : Css.pixels(box.width());
            return css.with(
                    "width",
                    width,
                    "max-width",
                    "100%",
                    "height",
                    "auto",
                    "aspect-ratio",
                    box.width() + " / " + box.height());
        });
        boolean film = node.is("video") && node.has("autoplay") && !node.has("controls");
        return Sketch.slot(node, styles.look(node).boxes(), sized, SlotKinds.TEXT, List.of(passage.flow()))
                .as(film ? Duty.FILM : Duty.PLAYER);
    }

    /** A picture that is no content, as a box that its styles paint. */
    Optional<Sketch> drawing(Node node) {
        String address = node.is("svg") ? InlineSvg.address(node, page.tree()) : Fields.text(node.source());
        if (!node.visible().hasArea() || address.isEmpty()) {
            return Optional.empty();
        }
        CssSet own = room(node)
                .with(
                        "background-image",
                        "url(" + CssValues.quoted(address) + ")",
                        "background-size",
                        "100% 100%",
                        "background-repeat",
                        "no-repeat");
        return Optional.of(Sketch.box(node, styles.look(node).boxes(), own));
    }

    /** The styles of an empty box in the element's place. */
    CssSet room(Node node) {
        CssSet own = bare(node);
        return CssSet.of(device -> {
            Css css = own.at(device).without("object-fit", "object-position", "aspect-ratio", "min-height");
            Rect box = boxOf(node, device);
            css = css.is("display", "inline") ? css.with("display", "inline-block") : css;
            boolean keepsWidth = css.has("width")
                    ? !css.isPx("width")
                    : css.is("display", "block") && !node.isMedia() && fills(node, device);
            css = keepsWidth
                    ? css
                    : css.with(
                            "width",
                            fills(node, device) && !shrinks(node, device) ? "100%" : Css.pixels(box.width()),
                            "max-width",
                            "100%");
            return css.with("height", Css.pixels(box.height()), "box-sizing", "border-box");
        });
    }

    /** The document keeps it, so that the import reports it. Unlinked, it leaves no words behind. */
    private Sketch missing(Node node, CssSet room, Span picture) {
        return Sketch.slot(
                node, styles.look(node).boxes(), room, "", List.of(Flow.Paragraph.of(picture.linkedTo(null))));
    }

    private CssSet bare(Node node) {
        return styles.of(node)
                .map(css -> css.uninherited().without("content", "overflow-x", "overflow-y"))
                // A browser gives this for a picture's width and height attributes, which the new one has too.
                .map(css -> css.get("aspect-ratio").startsWith("auto") ? css.without("aspect-ratio") : css);
    }

    private Css sized(Css css, Node node, Device device, Rect file) {
        Rect box = boxOf(node, device);
        boolean relative = css.has("width") && !css.isPx("width");
        if (relative || !box.hasArea() || (!css.has("width") && css.has("height") && node.is("img"))) {
            return css.px("width") > WIDEST_RIGID_PX ? css.with("max-width", "100%") : css;
        }
        boolean moved = css.hasAny(PropertyGroups.MOVES);
        double shown = moved && css.isPx("width") ? css.px("width") : box.width();
        boolean ownShape = Math.abs((double) box.height() * file.width() / box.width() - file.height())
                <= file.height() * SAME_SHAPE + 1;
        Css shaped = css.isPx("height") && ownShape && !css.has("object-fit") ? css.without("height") : css;
        boolean shrinksToFit =
                css.is("max-width", "100%") && fills(node, device) && file.width() >= shown && !shrinks(node, device);
        if (shrinksToFit && !css.outOfFlow()) {
            return shaped.has("height") || shaped.has("max-height")
                    ? shaped.with("width", "100%")
                    : shaped.without("width");
        }
        // Word holds a drawing as a picture of twice its size.
        boolean drawn = node.is("svg") || Fields.text(node.source()).matches("(?is)data:image/svg.*|.*\\.svg([?#].*)?");
        if (Math.abs(file.width() - shown) <= 1 && !shaped.has("height") && !drawn) {
            return shaped.without("width");
        }
        boolean limited = css.has("max-width") || (shown > WIDEST_RIGID_PX && shown <= available(node, device) + 1);
        Css fixed = shaped.with("width", Css.pixels(shown), "box-sizing", "border-box");
        return limited && !css.has("max-width") ? fixed.with("max-width", "100%") : fixed;
    }

    private Rect boxOf(Node node, Device device) {
        Rect box = styles.look(node).box(device);
        return box.hasArea() && !page.isMadeUp(device) ? box : node.box();
    }

    private boolean fills(Node node, Device device) {
        return Math.abs(boxOf(node, device).width() - available(node, device)) <= 1;
    }

    private double available(Node node, Device device) {
        Node holder = node.closest(above -> !above.equals(node)
                        && !styles.look(above).own().at(device).is("display", "inline", "contents"))
                .orElse(node);
        Css css = styles.look(holder).own().at(device);
        return boxOf(holder, device).width() - css.px("padding-left") - css.px("padding-right");
    }

    /** Whether the box around it is only as wide as its content. */
    private boolean shrinks(Node node, Device device) {
        for (Node above = node.parent(); above != null && above.parent() != null; above = above.parent()) {
            Css css = styles.look(above).own().at(device);
            Css around =
                    styles.look(Objects.requireNonNull(above.parent())).own().at(device);
            if (css.has("width") || (css.has("flex-basis") && around.arranges()) || around.is("display", "grid")) {
                return css.get("width").contains("content");
            }
            boolean stretched =
                    around.get("flex-direction").startsWith("column") && around.is("align-items", "normal", "stretch");
            if (css.has("float")
                    || css.outOfFlow()
                    || css.get("display").matches("inline-.*|table.*")
                    || (around.arranges() && !stretched)) {
                return true;
            }
        }
        return false;
    }
}
