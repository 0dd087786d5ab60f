package io.sitelift.internal.landing.shapes;

import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes a design's shapes as the record of a web page that looks like it. */
public final class ShapeSnapshot {
    private static final int BUTTON_HEIGHT_PX = 80;
    /** A page's pictures have web addresses, so a shape's name is put behind one that leads nowhere. */
    private static final String PICTURES = "https://drawing.invalid/";

    private final List<SnapshotNode> nodes = new ArrayList<>();
    private final List<List<String>> styles = new ArrayList<>();
    private final Drawing drawing;

    private ShapeSnapshot(Drawing drawing) {
        this.drawing = drawing;
    }

    /** {@code ground} is the colour behind everything, as RGB. */
    public static Snapshot of(List<Shape> shapes, int width, int height, int ground) {
        ShapeSnapshot page = new ShapeSnapshot(Drawing.of(shapes));
        Rect whole = new Rect(0, 0, width, height);
        int body = page.element(
                page.element(-1, "html", whole, Map.of(), Map.of()),
                "body",
                whole,
                Map.of(),
                Map.of(StyleProperty.BACKGROUND_COLOR, rgb(ground)));
        page.chrome(body, "header", page.drawing.header(), width);
        page.drawing.bands().forEach(band -> page.add(body, band, text -> false));
        page.chrome(body, "footer", page.drawing.footer(), width);
        return new Snapshot(
                "about:blank",
                "about:blank",
                "",
                new Viewport(Math.max(320, width), Viewport.DEFAULT.height()),
                width,
                height,
                StyleProperty.cssNames(),
                page.styles,
                page.nodes);
    }

    /** The name of the shape that a picture's address stands for. Any other address stays as it is. */
    public static String pictureName(String address) {
        return address.startsWith(PICTURES) ? address.substring(PICTURES.length()) : address;
    }

    private void chrome(int body, String tag, List<Cluster> parts, int width) {
        if (parts.isEmpty()) {
            return;
        }
        Cluster whole = Cluster.group(parts);
        // In a footer, the heads of the columns are bolder than their links.
        int usual = whole.texts().stream().mapToInt(Shape::weight).min().orElse(0);
        int holder = element(
                body, tag, new Rect(0, whole.rect().y(), width, whole.rect().height()), Map.of(), Map.of());
        parts.forEach(part -> add(
                holder, part, text -> Drawing.isEntry(text) && (tag.equals("header") || text.weight() < usual + 200)));
    }

    private void add(int parent, Cluster cluster, Predicate<Shape> isLink) {
        Shape shape = cluster.shape();
        if (shape != null && shape.is(Shape.Form.TEXT)) {
            text(parent, shape, isLink.test(shape));
            return;
        }
        if (shape != null && cluster.parts().isEmpty()) {
            element(
                    parent,
                    "img",
                    shape.rect(),
                    Map.of("src", PICTURES + shape.content()),
                    Map.of(StyleProperty.BORDER_TOP_LEFT_RADIUS, shape.round() ? "50%" : "0px"));
            return;
        }
        List<Shape> texts = cluster.texts();
        boolean button = shape != null
                && shape.is(Shape.Form.BOX)
                && texts.size() == 1
                && Drawing.isEntry(texts.get(0))
                && shape.rect().height() <= BUTTON_HEIGHT_PX
                && shape.rect().width() <= 420;
        int holder = element(
                parent,
                button ? "a" : "div",
                cluster.rect(),
                button ? Map.of("href", href(texts.get(0))) : Map.of(),
                shape == null ? Map.of() : paint(shape));
        cluster.parts().forEach(part -> add(holder, part, button ? text -> false : isLink));
    }

    private void text(int parent, Shape text, boolean linked) {
        double ratio = (double) text.size() / drawing.bodySize();
        boolean heading = text.content().length() <= 140 && (ratio >= 1.2 || (ratio >= 1.05 && text.weight() >= 600));
        boolean link = linked || !text.link().isEmpty();
        int holder = element(
                parent,
                link ? "a" : !heading ? "p" : ratio >= 1.45 ? "h2" : "h3",
                text.rect(),
                link ? Map.of("href", href(text)) : Map.of(),
                Map.of(
                        StyleProperty.FONT_SIZE,
                        text.size() + "px",
                        StyleProperty.FONT_WEIGHT,
                        String.valueOf(text.weight())));
        nodes.add(new SnapshotNode(
                holder, SnapshotNode.TEXT, text.content(), Map.of(), text.rect(), -1, null, false, false));
    }

    private static String href(Shape text) {
        return text.link().isEmpty() ? "#" : text.link();
    }

    private static Map<StyleProperty, String> paint(Shape shape) {
        Map<StyleProperty, String> paint = new EnumMap<>(StyleProperty.class);
        if (shape.is(Shape.Form.PICTURE)) {
            paint.put(StyleProperty.BACKGROUND_IMAGE, "url(\"" + PICTURES + shape.content() + "\")");
        }
        if (shape.colour() >= 0) {
            paint.put(StyleProperty.BACKGROUND_COLOR, rgb(shape.colour()));
        }
        if (shape.outlined()) {
            paint.put(StyleProperty.BOX_SHADOW, "rgb(0, 0, 0) 0px 0px 0px 1px");
        }
        return paint;
    }

    private int element(
            int parent, String tag, Rect box, Map<String, String> attributes, Map<StyleProperty, String> style) {
        styles.add(Stream.of(StyleProperty.values())
                .map(property -> style.getOrDefault(property, initial(property)))
                .toList());
        nodes.add(new SnapshotNode(parent, tag, null, attributes, box, styles.size() - 1, null, false, false));
        return nodes.size() - 1;
    }

    private static String initial(StyleProperty property) {
        return switch (property) {
            case DISPLAY -> "block";
            case POSITION -> "static";
            case VISIBILITY, OVERFLOW_X, OVERFLOW_Y -> "visible";
            case FONT_WEIGHT -> "400";
            default -> "";
        };
    }

    private static String rgb(int colour) {
        return "rgb(" + ((colour >> 16) & 0xff) + ", " + ((colour >> 8) & 0xff) + ", " + (colour & 0xff) + ")";
    }
}
