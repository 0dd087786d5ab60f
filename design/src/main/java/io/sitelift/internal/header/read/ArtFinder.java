package io.sitelift.internal.header.read;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Graphic;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.InlineSvg;
import io.sitelift.internal.record.LivePage;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds logos and icons, however the page draws them. */
record ArtFinder(HeaderPage page, NodeLooks looks) {
    private static final Pattern ICON_FONT =
            Pattern.compile("(?i)^[^,]*(icon|awesome|symbols|glyph|fontello|icomoon|etmodules)");
    private static final Pattern ICON_CLASS =
            Pattern.compile("\\b(?:fa|bi|icon|ti|lni|mdi)-(?!solid|regular|brands|fw|lg|\\dx)([a-z][\\w-]+)");
    private static final Pattern REFERENCE = Pattern.compile("url\\(\"?#([^\")]+)");
    private static final int WIDEST_PICTURE_PX = 620;
    private static final int LARGEST_SHAPE_PX = 100;
    private static final int LARGEST_ARROW_PX = 16;

    /** What draws a graphic, or a part of it. */
    record Art(List<Node> nodes, LivePage.Layer layer, Box box) {
        static Art whole(Node node, Box box) {
            return new Art(List.of(node), LivePage.Layer.WHOLE, box);
        }
    }

    static boolean isPicture(Node node) {
        return node.name().matches("img|svg|canvas|video|object");
    }

    boolean isGlyph(Node node, String text) {
        return text.matches("[\\p{Co}\\s]+")
                || (ICON_FONT.matcher(page.css(node, "font-family")).find()
                        && !text.strip().contains(" "));
    }

    /** The box that a picture fills: without its padding, unless that is painted. */
    Art picture(Node node) {
        Box box = page.box(node);
        double left = page.px(node, "padding-left");
        double top = page.px(node, "padding-top");
        Box inner = new Box(
                box.x() + left,
                box.y() + top,
                box.width() - left - page.px(node, "padding-right"),
                box.height() - top - page.px(node, "padding-bottom"));
        return Art.whole(node, looks.paint(node).isPresent() || inner.width() < 1 || inner.height() < 1 ? box : inner);
    }

    /** Icons that the style sheet puts beside an element's words. */
    List<Art> beside(Node element, Box words) {
        List<Art> icons = pseudoIcons(element).stream()
                .filter(icon -> icon.box().apartX(words) > -4)
                .toList();
        Box box = page.box(element);
        double before = words.x() - box.x();
        double after = box.right() - words.right();
        if (!icons.isEmpty()
                || !showsPicture(element)
                || !page.css(element, "background-repeat").equals("no-repeat")
                || Math.abs(before - after) <= 10) {
            return icons;
        }
        double width = Math.min(Math.max(before, after), LARGEST_SHAPE_PX);
        double height = Math.min(box.height(), Math.max(words.height(), page.px(element, "font-size") * 1.2));
        Box room = new Box(
                after > before ? words.right() : words.x() - width, words.centreY() - height / 2, width, height);
        return List.of(new Art(List.of(element), LivePage.Layer.BACKDROP, room));
    }

    /** What an element without content draws: an icon font's glyph, a background picture, or for a control any shape. */
    Optional<Art> ofEmpty(Node element, boolean control) {
        Box box = page.box(element);
        if (showsPicture(element) && page.onShow(element)) {
            return Optional.of(Art.whole(element, box));
        }
        Optional<Box> glyph = pseudoIcons(element).stream().map(Art::box).reduce(Box::union);
        if (glyph.isPresent()) {
            // The icons of a group differ in width, and their elements mostly do not.
            boolean tile = element.box().hasArea() && Math.max(box.width(), box.height()) <= LARGEST_SHAPE_PX;
            return Optional.of(Art.whole(element, tile ? box.union(glyph.get()) : glyph.get()));
        }

        if (!control
                || box.width() > LARGEST_SHAPE_PX * 2
                || box.height() > LARGEST_SHAPE_PX * 1.5
                || !page.onShow(element)) {
            return Optional.empty();
        }
        List<Node> shapes = element.subtree().stream().filter(this::drawsShape).toList();
        // Around other elements the control is their frame. With its pseudo-elements alone it is the middle bar of
        // three.
        boolean frames = shapes.stream().anyMatch(shape -> shape.isElement() && !shape.equals(element));
        List<Node> drawn = shapes.stream()
                .filter(shape -> !frames || !shape.equals(element))
                .toList();
        return drawn.stream()
                .map(shape -> page.box(shape))
                .reduce(Box::union)
                .map(all -> new Art(drawn, LivePage.Layer.WHOLE, all));
    }

    /** Whether the style sheet draws a small arrow out of borders. */
    boolean isArrow(Node node) {
        return node.is("::after")
                && page.isPainted(node)
                && node.box().width() > 0
                && node.box().width() <= LARGEST_ARROW_PX
                && looks.border(node, "top") + looks.border(node, "bottom") > 0;
    }

    /** Makes one logo or icon of its parts. */
    Graphic graphic(List<Art> parts) {
        Node node = parts.get(0).nodes().get(0);
        List<LivePage.Drawn> drawn = new ArrayList<>();
        for (Art part : parts) {
            part.nodes().stream()
                    .filter(page::isPainted)
                    .forEach(one -> drawn.add(new LivePage.Drawn(page.handle(one), layerOf(one, part.layer()))));
        }
        boolean altered = !page.css(node, "filter").matches("none|")
                || !page.css(node, "transform").matches("none|")
                || (page.px(node, "padding-left") > 0 && looks.paint(node).isPresent());
        // What is not on show cannot be cut out, so its file must do.
        boolean asItIs = drawn.isEmpty()
                || (parts.size() == 1
                        && !altered
                        && (node.is("svg")
                                || page.css(node, "border-top-left-radius").equals("0px")
                                || parts.get(0).box().height() > LARGEST_SHAPE_PX));
        String fit = page.css(node, "object-fit");
        return new Graphic(
                parts.stream().map(Art::box).reduce(Box::union).orElseThrow(),
                asItIs ? fileOf(node) : "",
                asItIs && node.is("svg") ? markup(node) : "",
                asItIs && fit.matches("contain|cover") ? fit : "fill",
                nameOf(node.isPseudo() ? HeaderPage.parent(node) : node),
                drawn);
    }

    /** What an icon's class or a picture's file calls it. */
    static String nameOf(Node node) {
        String file = node.is("img") ? Fields.text(node.source()) : "";
        return ICON_CLASS
                .matcher(HeaderPage.names(node))
                .results()
                .map(found -> found.group(1))
                .reduce((first, last) -> last)
                .orElse(Url.of(file).isWeb() ? Url.of(file).fileName().replaceFirst("\\..*", "") : "");
    }

    /** A lazy picture in a closed menu has loaded nothing yet. */
    private String fileOf(Node node) {
        String address = Stream.of(Fields.text(node.source()), node.attribute("data-src"), node.attribute("src"))
                .filter(one -> !one.isBlank() && !one.startsWith("data:"))
                .findFirst()
                .orElse("");
        return node.is("img") && !address.isEmpty() ? page.tree().resolve(address) : "";
    }

    /** An inline SVG as a file; empty where that would need the page's fonts, other files or other drawings. */
    private String markup(Node svg) {
        String address = InlineSvg.address(svg, page.tree());
        String file = new String(
                Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1)), StandardCharsets.UTF_8);
        boolean whole = svg.element() != null
                && !svg.holds(part -> part.name().matches("foreignobject|text"))
                && !file.matches("(?s).*href=\"(?!#|data:).*")
                && REFERENCE.matcher(file).results().allMatch(id -> file.contains("id=\"" + id.group(1) + "\""));
        return whole ? file : "";
    }

    private List<Art> pseudoIcons(Node element) {
        List<Art> icons = new ArrayList<>();
        for (Node pseudo : element.children()) {
            String content = page.css(pseudo, "content");
            String text = content.replaceFirst("(?s)^\"(.*?)\".*|.*", "$1").strip();
            boolean inked = !looks.colour(pseudo, "color").isEmpty()
                    || page.css(pseudo, "background-clip").equals("text");
            boolean glyph = inked && !text.isEmpty() && (isGlyph(pseudo, text) || text.matches("[^|/•·\\\\-]"));
            if (pseudo.isPseudo()
                    && page.isPainted(pseudo)
                    && (glyph || content.startsWith("url(") || showsPicture(pseudo))) {
                // A glyph may overflow a box without height.
                Box box = page.box(pseudo);
                double height = glyph ? Math.max(box.height(), page.px(pseudo, "font-size")) : box.height();
                Box ink = new Box(box.x(), box.centreY() - height / 2, box.width() > 0 ? box.width() : height, height);
                if (height > 0 && (page.onShow(pseudo) || (!pseudo.box().hasArea() && page.onShow(element)))) {
                    icons.add(Art.whole(pseudo, ink));
                }
            }
        }
        return icons;
    }

    private boolean showsPicture(Node node) {
        return node.box().width() <= WIDEST_PICTURE_PX
                && (page.css(node, "background-image") + page.css(node, "mask-image")).contains("url(");
    }

    private boolean drawsShape(Node node) {
        return !node.isText()
                && page.isPainted(node)
                && node.box().hasArea()
                && (!looks.colour(node, "background-color").isEmpty()
                        || looks.border(node, "top") + looks.border(node, "bottom") > 0
                        || !page.css(node, "background-image").equals("none"));
    }

    private static LivePage.Layer layerOf(Node node, LivePage.Layer usual) {
        return node.is("::before") ? LivePage.Layer.BEFORE : node.is("::after") ? LivePage.Layer.AFTER : usual;
    }
}
