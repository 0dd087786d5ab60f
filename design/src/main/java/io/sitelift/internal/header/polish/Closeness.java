package io.sitelift.internal.header.polish;

import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Layout;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.source.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How close one screen's header is to its source.
 *
 * @param distances for each item, how far the edge that moved most lies from the source's, in pixels
 * @param differingPercent null where the source shows no header on this screen
 */
public record Closeness(
        Rendering rendering,
        List<Double> distances,
        @Nullable Double differingPercent) {
    private static final double FARTHEST_PX = 100;

    static Closeness of(Design design, Screen screen, Rendering rendering) {
        Layout layout = design.layout(screen);
        List<Double> distances = new ArrayList<>();
        layout.groups().filter(group -> layout.measured()).forEach(group -> {
            List<Box> boxes = rendering.boxesOf(group);
            for (int i = 0; i < group.shapes().size(); i++) {
                distances.add(
                        boxes.isEmpty()
                                ? screen.width()
                                : boxes.get(i).distance(group.shapes().get(i).box()));
            }
        });
        return new Closeness(
                rendering,
                distances,
                design.sight(screen)
                        .map(sight -> Pixels.percentDiffering(sight.picture(), rendering.picture()))
                        .orElse(null));
    }

    /** From 0 to 100: half a point off for each percent of pixels that differ, and for each pixel that items are out on average. */
    double score() {
        double mean = distances.stream()
                .mapToDouble(distance -> Math.min(distance, FARTHEST_PX))
                .average()
                .orElse(0);
        return 100 - (Objects.requireNonNullElse(differingPercent, 0.0) + mean) / 2;
    }
}
