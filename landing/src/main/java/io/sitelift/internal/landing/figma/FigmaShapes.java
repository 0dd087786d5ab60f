package io.sitelift.internal.landing.figma;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a frame draws, as flat shapes. Layer names and layer order say nothing about a page, so they are not kept. */
public final class FigmaShapes {
    private static final String DRAWN = "VECTOR|BOOLEAN_OPERATION|STAR|REGULAR_POLYGON";
    private static final int ICON_PX = 160;

    private final JsonNode frame;
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<String, String> fills = new HashMap<>();
    private final Map<String, String> drawings = new TreeMap<>();

    public FigmaShapes(JsonNode frame) {
        this.frame = frame;
        Rect whole = new Rect(0, 0, width(), height());
        frame.path("children").forEach(child -> visit(child, whole));
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public int width() {
        return FigmaFrames.side(frame, "width");
    }

    public int height() {
        return FigmaFrames.side(frame, "height");
    }

    public int ground() {
        return colour(frame).orElse(0xffffff);
    }

    /** The uploaded picture behind a picture's name. */
    public Optional<String> fill(String picture) {
        return Optional.ofNullable(fills.get(picture));
    }

    /** For each icon or illustration by its name, the node that draws it. */
    public Map<String, String> drawings() {
        return drawings;
    }

    private void visit(JsonNode node, Rect clip) {
        if (!isShown(node)) {
            return;
        }
        Rect box = new Rect(
                        FigmaFrames.side(node, "x") - FigmaFrames.side(frame, "x"),
                        FigmaFrames.side(node, "y") - FigmaFrames.side(frame, "y"),
                        FigmaFrames.side(node, "width"),
                        FigmaFrames.side(node, "height"))
                .intersection(clip);
        if (node.path("type").asText().equals("TEXT")) {
            text(node, box);
            return;
        }
        if (isDrawing(node, box)) {
            String name = "picture:drawing-" + drawings.size();
            drawings.put(name, node.path("id").asText());
            shapes.add(Shape.picture(box, name, false));
            return;
        }
        paint(node, box);
        node.path("children")
                .forEach(child -> visit(child, node.path("clipsContent").asBoolean() ? box : clip));
    }

    private void paint(JsonNode node, Rect box) {
        Optional<JsonNode> picture = paints(node, "fills")
                .filter(paint -> paint.path("type").asText().equals("IMAGE"))
                .reduce((lower, upper) -> upper);
        boolean outlined = paints(node, "strokes").findAny().isPresent()
                || node.path("effects")
                        .valueStream()
                        .anyMatch(effect -> effect.path("type").asText().equals("DROP_SHADOW"));
        if (picture.isPresent()) {
            boolean round = node.path("type").asText().equals("ELLIPSE")
                    || node.path("cornerRadius").asDouble() >= box.width() * 0.45;
            // The detectors take a JPEG for a photograph, and any other small picture for an icon.
            String name = "picture:fill-" + fills.size() + (round || box.width() >= 120 ? ".jpg" : "");
            fills.put(name, picture.get().path("imageRef").asText());
            shapes.add(Shape.picture(box, name, round));
        } else if ((outlined || colour(node).isPresent())
                && !node.path("type").asText().matches(DRAWN + "|LINE")) {
            shapes.add(Shape.box(box, colour(node).orElse(-1), outlined));
        }
    }

    /** Each paragraph gets its share of the box. */
    private void text(JsonNode node, Rect box) {
        JsonNode style = node.path("style");
        String link = Stream.concat(
                        Stream.of(style), node.path("styleOverrideTable").valueStream())
                .map(some -> some.path("hyperlink").path("url").asText())
                .filter(url -> !url.isEmpty())
                .findFirst()
                .orElse("");
        String[] lines = node.path("characters").asText().split("\n");
        for (int i = 0; i < lines.length; i++) {
            String words = Words.tidy(lines[i]);
            if (!words.isEmpty()) {
                boolean listed = node.path("lineTypes").path(i).asText().matches("(UN)?ORDERED");
                Rect share = Rect.between(
                        box.x(),
                        box.y() + box.height() * i / lines.length,
                        box.right(),
                        box.y() + box.height() * (i + 1) / lines.length);
                shapes.add(Shape.text(
                        share,
                        (listed ? "• " : "") + words,
                        (int) Math.round(style.path("fontSize").asDouble(16)),
                        style.path("fontWeight").asInt(400),
                        words.length() <= 60 ? link : ""));
            }
        }
    }

    /** Vectors that make one icon, logo or illustration. A row of framed icons is several, and one large curve an ornament. */
    private static boolean isDrawing(JsonNode node, Rect box) {
        List<JsonNode> layers = layers(node).toList();
        long vectors = layers.stream()
                .filter(layer -> layer.path("type").asText().matches(DRAWN))
                .count();
        boolean row = node.path("children").size() > 1
                && box.width() > box.height() * 2
                && node.path("children").valueStream().allMatch(child -> child.has("children"));
        return vectors > 0
                && !row
                && Math.min(box.width(), box.height()) >= 12
                && (Math.max(box.width(), box.height()) <= ICON_PX || vectors > 3)
                && layers.stream()
                        .noneMatch(layer -> layer.has("characters")
                                || paints(layer, "fills").anyMatch(paint -> paint.has("imageRef")));
    }

    private static Stream<JsonNode> layers(JsonNode node) {
        return Stream.concat(
                Stream.of(node),
                node.path("children").valueStream().filter(FigmaShapes::isShown).flatMap(FigmaShapes::layers));
    }

    private static boolean isShown(JsonNode node) {
        return node.path("visible").asBoolean(true)
                && node.path("opacity").asDouble(1) > 0.02
                && !node.path("isMask").asBoolean();
    }

    private static Stream<JsonNode> paints(JsonNode node, String field) {
        return node.path(field).valueStream().filter(FigmaShapes::isShown);
    }

    /** The top fill as it looks on white; for a gradient, its first colour. */
    private static Optional<Integer> colour(JsonNode node) {
        return paints(node, "fills")
                .filter(paint -> paint.has("color") || paint.has("gradientStops"))
                .reduce((lower, upper) -> upper)
                .map(paint -> {
                    JsonNode colour = paint.has("color")
                            ? paint.path("color")
                            : paint.path("gradientStops").path(0).path("color");
                    double opacity =
                            paint.path("opacity").asDouble(1) * colour.path("a").asDouble(1);
                    return Stream.of("r", "g", "b")
                            .mapToInt(channel -> (int) Math.round(255
                                    * (1
                                            - opacity
                                            + opacity * colour.path(channel).asDouble())))
                            .reduce(0, (sum, channel) -> (sum << 8) | channel);
                });
    }
}
