package io.sitelift.internal.header.read;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Paint;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.page.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A node's type and paint, in the form that a style sheet can take. */
record NodeLooks(HeaderPage page) {
    private static final Pattern COLOUR = Pattern.compile("\\b(?:rgba?|color|oklch|oklab|lab|lch)\\([^()]*\\)");
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");
    private static final int ROUND_PX = 999;
    private static final int THICKEST_LINE_PX = 6;

    /** The value with each colour in hexadecimal, whichever colour space it was given in. */
    static String hexed(String value) {
        return COLOUR.matcher(value)
                .replaceAll(
                        found -> Colour.parse(found.group()).map(NodeLooks::hex).orElse("#00000000"));
    }

    TextStyle text(Node node) {
        double opacity = 1;
        boolean underlined = false;
        List<Node> lineage = HeaderPage.lineage(node.isText() ? HeaderPage.parent(node) : node);
        for (Node one : lineage) {
            String own = page.css(one, "opacity");
            opacity *= own.matches("[\\d.]+") ? Double.parseDouble(own) : 1;
            underlined |= lineage.indexOf(one) < 3
                    && page.css(one, "text-decoration-line").contains("underline");
        }
        Colour colour = Colour.parse(page.css(node, "color")).orElse(Colour.of(0));
        String weight = page.css(node, "font-weight");
        return new TextStyle(
                page.css(node, "font-family"),
                page.px(node, "font-size"),
                weight.matches("\\d+") ? Integer.parseInt(weight) : 400,
                page.css(node, "font-style").matches("(italic|oblique).*"),
                hex(colour.alpha() == 1 && opacity > 0.2 ? new Colour(colour.rgb(), opacity) : colour),
                page.px(node, "letter-spacing"),
                page.css(node, "text-transform"),
                underlined);
    }

    /** The fill and the outline of a box; empty where it has neither. */
    Optional<Paint> paint(Node node) {
        double border =
                SIDES.stream().mapToDouble(side -> border(node, side)).min().orElse(0);
        String background = gradient(node).isEmpty() ? colour(node, "background-color") : gradient(node);
        if (border == 0 && background.isEmpty()) {
            return Optional.empty();
        }
        String corner = page.css(node, "border-top-left-radius");
        boolean round = corner.matches("([5-9]\\d|\\d{3,})%|.*e\\+.*");
        return Optional.of(new Paint(
                background,
                border,
                border == 0 ? "" : borderColour(node, "left"),
                round ? ROUND_PX : Math.min(ROUND_PX, page.px(node, "border-top-left-radius")),
                shadow(node)));
    }

    String gradient(Node node) {
        String image = page.css(node, "background-image");
        boolean covers = image.matches("[a-z-]*gradient\\((?!.*url).*")
                && page.css(node, "background-size").matches("auto( auto)?|");
        return covers && COLOUR.matcher(image).results().anyMatch(stop -> !isClear(stop.group())) ? hexed(image) : "";
    }

    String shadow(Node node) {
        return Stream.of(hexed(page.css(node, "box-shadow")).split(", "))
                .filter(layer -> !layer.matches("none|#.{6}00 .*"))
                .collect(Collectors.joining(", "));
    }

    /** The colour of a line at one side only, such as stands between the entries of a menu. */
    String divider(Node node) {
        String side = border(node, "left") > 0 ? "left" : "right";
        return border(node, "top") == 0 && border(node, side) > 0 ? borderColour(node, side) : "";
    }

    /** A line above or below words, such as marks the current page: a lone border, or a flat box. */
    Optional<Item.Line> line(Node node) {
        Box box = page.box(node);
        if (!page.isPainted(node) || node.isText() || box.width() < 4 || border(node, "left") > 0) {
            return Optional.empty();
        }
        double bottom = border(node, "bottom");
        double top = border(node, "top");
        if ((bottom > 0) != (top > 0)) {
            Box edge = new Box(box.x(), bottom > 0 ? box.bottom() - bottom : box.y(), box.width(), bottom + top);
            return Optional.of(new Item.Line(edge, borderColour(node, bottom > 0 ? "bottom" : "top")));
        }
        return paint(node)
                .filter(paint -> box.height() > 0 && box.height() <= THICKEST_LINE_PX)
                .map(paint -> new Item.Line(box, paint.background()));
    }

    /** Empty where it is clear. */
    String colour(Node node, String property) {
        String value = page.css(node, property).replace("currentcolor", page.css(node, "color"));
        return isClear(value) ? "" : hexed(value);
    }

    /** 0 where it cannot be seen. */
    double border(Node node, String side) {
        boolean drawn = !borderColour(node, side).isEmpty()
                && (node.laidOut()
                        || !page.css(node, "border-" + side + "-style").equals("none"));
        return drawn ? page.px(node, "border-" + side + "-width") : 0;
    }

    /** Only the full record has each side's, and it lacks what a script has made since. */
    private String borderColour(Node node, String side) {
        String property = "border-" + side + "-color";
        return colour(node, page.css(node, property).isEmpty() ? "border-top-color" : property);
    }

    private static boolean isClear(String colour) {
        return Colour.parse(colour).map(known -> known.alpha() == 0).orElse(true);
    }

    static String hex(Colour colour) {
        long alpha = Math.round(colour.alpha() * 255);
        return colour.hex() + (alpha == 255 ? "" : String.format(Locale.ROOT, "%02x", alpha));
    }
}
