package io.sitelift.internal.landing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.draw.Png;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Rect;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One small landing page, as untidy Figma layers and as a picture. */
final class Designs {
    private static final int LEFT = -5000;

    private Designs() {}

    /** Its layers are loose, in no order, and one is hidden. */
    static ObjectNode desktop() {
        List<ObjectNode> layers = new ArrayList<>(List.of(
                box(0, 80, 1440, 480, 0.1),
                text(200, 220, 700, "Boats by the hour", 56),
                text(200, 320, 700, "Row or sail from the slipway on any day of the week", 20),
                box(200, 400, 160, 50, 0.9),
                text(224, 415, 110, "Book a boat", 18),
                text(200, 640, 400, "What we offer", 34),
                box(0, 1200, 1440, 160, 0.95),
                text(200, 1270, 500, "Copyright 2026 The boat yard", 16),
                text(200, 30, 120, "Boat yard", 18),
                text(900, 30, 70, "Fleet", 18),
                text(1020, 30, 70, "Prices", 18),
                text(1140, 30, 70, "Visit", 18),
                text(0, 700, 90, "Secret", 16).put("visible", false)));
        List<String> names = List.of("Kayaks", "Dinghies", "Barges");
        for (int i = 0; i < 3; i++) {
            ObjectNode picture = node("RECTANGLE", 200 + i * 360, 720, 320, 200);
            picture.withArray("fills").addObject().put("type", "IMAGE").put("imageRef", "boat");
            layers.addAll(List.of(
                    picture,
                    text(200 + i * 360, 940, 320, names.get(i), 24),
                    text(200 + i * 360, 984, 320, "Ready from early in the morning", 18)));
        }
        Collections.shuffle(layers, new Random(4));
        return frame("1:2", 1440, 1360, layers);
    }

    /** It shows two cards in a row, and has a smaller headline. */
    static ObjectNode phone() {
        List<ObjectNode> layers = new ArrayList<>(List.of(
                box(0, 0, 375, 400, 0.1),
                text(20, 160, 335, "Boats by the hour", 30),
                text(20, 220, 335, "Row or sail from the slipway on any day of the week", 16),
                text(20, 460, 300, "What we offer", 26)));
        List<String> names = List.of("Kayaks", "Dinghies", "Barges");
        for (int i = 0; i < 3; i++) {
            int x = 20 + i % 2 * 175;
            int y = 520 + i / 2 * 200;
            layers.addAll(List.of(
                    box(x, y, 160, 180, 0.9),
                    text(x + 10, y + 20, 140, names.get(i), 22),
                    text(x + 10, y + 60, 140, "Ready from early in the morning, and all day", 16)));
        }
        return frame("1:3", 375, 1000, layers);
    }

    static ObjectNode answer(ObjectNode... frames) {
        ObjectNode answer = Json.MAPPER.createObjectNode().put("name", "Boat yard");
        Stream.of(frames)
                .forEach(frame -> answer.withObjectProperty("nodes")
                        .putObject(frame.path("id").asText())
                        .set("document", frame));
        return answer;
    }

    static byte[] picture() {
        BufferedImage image = new BufferedImage(1440, 1360, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.fillRect(0, 0, 1440, 1360);
        Random noise = new Random(1);
        for (JsonNode layer : desktop()
                .path("children")
                .valueStream()
                .sorted(Comparator.comparingInt(
                        one -> -one.at("/absoluteBoundingBox/height").asInt()))
                .toList()) {
            JsonNode box = layer.path("absoluteBoundingBox");
            Rect area = new Rect(
                    box.path("x").asInt() - LEFT,
                    box.path("y").asInt(),
                    box.path("width").asInt(),
                    box.path("height").asInt());
            if (layer.has("characters") && !layer.has("visible")) {
                int size = layer.at("/style/fontSize").asInt();
                pen.setColor((image.getRGB(area.x(), area.y()) & 0xff) < 100 ? Color.WHITE : Color.BLACK);
                pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
                pen.drawString(layer.path("characters").asText(), area.x(), area.y() + size);
            } else if (layer.at("/fills/0").has("imageRef")) {
                IntStream.range(0, (int) area.area())
                        .forEach(i -> image.setRGB(
                                area.x() + i % area.width(),
                                area.y() + i / area.width(),
                                0x204060 + noise.nextInt(60) * 0x010101));
            } else if (layer.has("fills")) {
                float grey = (float) layer.at("/fills/0/color/r").asDouble();
                pen.setColor(new Color(grey, grey, grey));
                pen.fillRect(area.x(), area.y(), area.width(), area.height());
            }
        }
        return Png.encode(image);
    }

    private static ObjectNode frame(String id, int width, int height, List<ObjectNode> layers) {
        ObjectNode frame = node("FRAME", 0, 0, width, height).put("id", id);
        layers.forEach(layer -> frame.withArray("children")
                .add(layer.put("id", "9:" + frame.withArray("children").size())));
        return frame;
    }

    private static ObjectNode text(int x, int y, int width, String words, int size) {
        ObjectNode text = node("TEXT", x, y, width, size * 5 / 4).put("characters", words);
        text.putObject("style").put("fontSize", size).put("fontWeight", size > 22 ? 800 : 400);
        return text;
    }

    private static ObjectNode box(int x, int y, int width, int height, double grey) {
        ObjectNode box = node("RECTANGLE", x, y, width, height);
        box.withArray("fills")
                .addObject()
                .put("type", "SOLID")
                .putObject("color")
                .put("r", grey)
                .put("g", grey)
                .put("b", grey);
        return box;
    }

    private static ObjectNode node(String type, int x, int y, int width, int height) {
        ObjectNode node = Json.MAPPER.createObjectNode().put("type", type);
        node.putObject("absoluteBoundingBox")
                .put("x", LEFT + x)
                .put("y", y)
                .put("width", width)
                .put("height", height);
        return node;
    }
}
