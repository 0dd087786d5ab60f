package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.NodeLook;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives a slot of text the rules for the pictures, icons and ornaments that stand among its words. */
final class InlineParts {
    private static final String ICON = " .icon";
    private static final Pattern OF_A_GLYPH = Pattern.compile("color|font-size|line-height");
    private static final Pattern OF_A_FRAME =
            Pattern.compile(PropertyGroups.PAINT.pattern() + "|border-radius|background-.*");

    private final BoxStyles styles;
    private final Sketch slot;
    private final Node host;
    private final boolean boxed;

    /** {@code boxed} says whether the slot has taken over the host's box. */
    InlineParts(BoxStyles styles, Sketch slot, Node host, boolean boxed) {
        this.styles = styles;
        this.slot = slot;
        this.host = host;
        this.boxed = boxed;
    }

    void addAll(Passage passage) {
        List<Node> elements = passage.parts().stream()
                .flatMap(part -> part.subtree().stream())
                .filter(node -> node.isElement() && node.visible().hasArea())
                .toList();
        if (has(passage, Span.Kind.PICTURE)) {
            elements.stream().filter(Node::isMedia).findFirst().ifPresent(this::addPicture);
        }
        if (has(passage, Span.Kind.ICON)) {
            elements.stream()
                    .filter(node -> node.is("svg") || Glyph.of(node).isPresent())
                    .findFirst()
                    .ifPresent(this::addIcon);
        } else if (passage.is(Passage.LIST)) {
            host.filledChildren().stream().findFirst().ifPresent(entry -> addOrnaments(entry, " li"));
        } else if (boxed && !has(passage, Span.Kind.PICTURE)) {
            addOrnaments(host, Sketch.OWN);
        }
    }

    private static boolean has(Passage passage, Span.Kind kind) {
        return passage.spans().stream().anyMatch(span -> span.is(kind));
    }

    private void addPicture(Node picture) {
        slot.rules()
                .put(
                        " img",
                        boxOf(picture)
                                .with(
                                        "width",
                                        Css.pixels(picture.box().width()),
                                        "height",
                                        Css.pixels(picture.box().height()),
                                        "object-fit",
                                        "contain"));
    }

    /** An empty element before or after the words, such as a dot or an icon that has no file, becomes a pseudo-element. */
    private void addOrnaments(Node holder, String key) {
        List<Node> words = holder.subtree().stream()
                .filter(node -> node.isText() && node.characters() > 0 && node.shows())
                .toList();
        if (words.isEmpty()) {
            return;
        }
        for (Node node : holder.subtree()) {
            boolean before = node.last() < words.get(0).index();
            boolean empty = node.isElement()
                    && !node.is("br")
                    && node.characters() == node.hiddenCharacters()
                    && takesRoom(node);
            if (empty && (before || node.index() > words.get(words.size() - 1).index())) {
                boolean inLink = !slot.kind().matches("button|secondary")
                        && node.closest(Node::isLink)
                                .filter(link -> holder.contains(link) && !link.equals(holder))
                                .isPresent();
                String pseudo = (inLink ? TextSlots.LINK : key) + (before ? "::before" : "::after");
                slot.rules()
                        .computeIfAbsent(
                                pseudo, first -> spaced(measured(node), node).with("content", "\"\""));
            }
        }
    }

    private boolean takesRoom(Node empty) {
        return empty.visible().hasArea()
                || (empty.laidOut() && styles.of(empty).desktop().hasAny(Pattern.compile("margin-(left|right)")));
    }

    private void addIcon(Node icon) {
        Node frame = icon;
        for (Node above = icon.parent(); above != null && isFrame(above, icon); above = above.parent()) {
            frame = above;
        }
        CssSet box = frame.equals(icon) ? alone(icon) : framed(icon, frame);
        if (!icon.is("svg")) {
            box = box.with(glyphOf(icon).only(OF_A_GLYPH));
            // The icon takes the place of the pseudo-element that drew it.
            String key = icon.equals(host) ? Sketch.OWN : icon.isLink() ? TextSlots.LINK : ICON;
            Glyph.of(icon).ifPresent(found -> slot.rules().remove(key + found.pseudo()));
        }
        slot.rules().put(ICON, icon.equals(host) ? box : spaced(box, frame));
    }

    /** Whether it lies within the slot, and holds nothing but the icon. */
    private boolean isFrame(Node above, Node icon) {
        return host.contains(above)
                && !above.equals(host)
                && !above.isLink()
                && !above.is("li")
                && above.characters() == icon.characters()
                && above.leaves() == icon.leaves()
                && above.box().hasArea();
    }

    private CssSet alone(Node icon) {
        boolean drawn = icon.is("svg");
        if (icon.equals(host) || icon.isLink()) {
            return CssSet.same(Css.NONE.with("display", drawn ? "block" : "inline"))
                    .with(drawn ? sizeOf(icon) : ofPseudo(icon));
        }
        CssSet own = styles.of(icon).map(InlineParts::boxAndAlignment);
        return drawn ? measured(icon) : own.with(ofPseudo(icon));
    }

    /** The box that a glyph's pseudo-element had, where that showed. */
    private CssSet ofPseudo(Node icon) {
        CssSet glyph = glyphOf(icon);
        boolean shows = glyph.desktop().has("content")
                && (glyph.desktop().paints() || glyph.desktop().hasAny(PropertyGroups.MARGINS));
        return shows
                ? glyph.map(
                        css -> boxAndAlignment(BoxStyles.tidied(css, Css.BLOCK)).without("content"))
                : CssSet.NONE;
    }

    private CssSet glyphOf(Node icon) {
        NodeLook look = styles.look(icon);
        return look.pseudos().values().stream()
                .filter(pseudo -> pseudo.desktop().get("content").length() > 2)
                .findFirst()
                .orElse(look.own());
    }

    /** One box for the icon and all that lay around it, with the icon where it was. */
    private CssSet framed(Node icon, Node frame) {
        CssSet paint = icon.closest(node -> styles.of(node).desktop().paints())
                .filter(frame::contains)
                .map(node -> styles.of(node).only(OF_A_FRAME))
                .orElse(CssSet.NONE);
        CssSet outer = measured(frame)
                .without(PropertyGroups.PADDINGS)
                .without(PropertyGroups.ARRANGING)
                .with(paint);
        return CssSet.of(device -> {
            Rect around = rectOf(frame, device);
            Rect inner = rectOf(icon, device);
            Css css = outer.at(device);
            css = css.with(
                    "display",
                    css.inlineLevel() ? "inline-flex" : "flex",
                    "align-items",
                    "center",
                    "justify-content",
                    "center");
            List<Integer> insets = List.of(
                    inner.y() - around.y(),
                    around.right() - inner.right(),
                    around.bottom() - inner.bottom(),
                    inner.x() - around.x());
            for (int side = 0; side < insets.size(); side++) {
                css = css.with("padding-" + Css.SIDES.get(side), Css.pixels(Math.max(0, insets.get(side))));
            }
            return css;
        });
    }

    private CssSet measured(Node node) {
        return boxOf(node)
                .with(sizeOf(node))
                .map(css -> css.is("display", "inline") ? css.with("display", "inline-block") : css)
                .map(css -> node.isMedia() || css.outOfFlow() || css.paints() || !css.inlineLevel()
                        ? css
                        : css.with("vertical-align", "top", "max-height", "1lh"));
    }

    private CssSet sizeOf(Node node) {
        return CssSet.of(device -> Css.NONE.with(
                "width",
                Css.pixels(rectOf(node, device).width()),
                "height",
                Css.pixels(rectOf(node, device).height()),
                "flex-shrink",
                "0"));
    }

    /** Adds the room that the wrapper of the words beside it kept from it. */
    private CssSet spaced(CssSet box, Node node) {
        List<Node> siblings = Objects.requireNonNullElse(node.parent(), node).children();
        Optional<Node> next = siblings.stream()
                .filter(other -> other.index() > node.last() && other.characters() > 0)
                .findFirst();
        if (next.isEmpty() || next.get().isText() || next.get().isLink()) {
            return box;
        }
        return CssSet.of(device -> {
            Css words = styles.look(next.get()).own().at(device);
            Css css = box.at(device);
            return css.with(
                    "margin-right",
                    Css.pixels(css.px("margin-right") + words.px("margin-left") + words.px("padding-left")));
        });
    }

    private Rect rectOf(Node node, Device device) {
        Rect box = styles.look(node).box(device);
        return box.hasArea() ? box : node.box();
    }

    private CssSet boxOf(Node node) {
        return styles.of(node).map(css -> css.uninherited().without("box-sizing"));
    }

    private static Css boxAndAlignment(Css css) {
        return css.only(name -> !Css.isInherited(name) || name.equals("text-align"));
    }
}
