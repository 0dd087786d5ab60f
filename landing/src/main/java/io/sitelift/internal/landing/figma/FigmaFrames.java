package io.sitelift.internal.landing.figma;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The frames in any form of Figma's JSON: a whole file, a nodes answer, a wrapped node, or a bare one. */
public record FigmaFrames(List<JsonNode> all) {
    private static final int WIDEST_PHONE_PX = 600;

    public static FigmaFrames in(JsonNode saved) {
        Stream<JsonNode> roots = saved.has("nodes")
                ? saved.path("nodes").valueStream().map(entry -> entry.path("document"))
                : Stream.of(saved.has("document") ? saved.path("document") : saved);
        return new FigmaFrames(roots.flatMap(FigmaFrames::within).toList());
    }

    /** The tallest frame that is wider than a phone, or else the tallest. */
    public Optional<JsonNode> desktop() {
        return tallest(frame -> !isPhone(frame)).or(() -> tallest(frame -> true));
    }

    public Optional<JsonNode> phone() {
        return desktop()
                .filter(frame -> !isPhone(frame))
                .flatMap(wide -> tallest(
                        frame -> isPhone(frame) && side(frame, "width") >= 300 && side(frame, "height") >= 600));
    }

    static int side(JsonNode node, String side) {
        return (int) Math.round(node.path("absoluteBoundingBox").path(side).asDouble());
    }

    private Optional<JsonNode> tallest(Predicate<JsonNode> test) {
        return all.stream().filter(test).max(Comparator.comparingInt(frame -> side(frame, "height")));
    }

    private static boolean isPhone(JsonNode frame) {
        return side(frame, "width") <= WIDEST_PHONE_PX;
    }

    private static Stream<JsonNode> within(JsonNode node) {
        if (!node.path("visible").asBoolean(true)) {
            return Stream.empty();
        }
        if (node.path("type").asText().matches("DOCUMENT|CANVAS|SECTION|COMPONENT_SET")) {
            return node.path("children").valueStream().flatMap(FigmaFrames::within);
        }
        return side(node, "width") > 0 && side(node, "height") > 0 ? Stream.of(node) : Stream.empty();
    }
}
