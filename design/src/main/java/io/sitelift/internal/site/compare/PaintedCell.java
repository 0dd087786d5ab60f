package io.sitelift.internal.site.compare;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A cell of a page's ground that is not of its commonest colour.
 *
 * @param repeated whether the other page has that colour where the text beside the cell went
 */
record PaintedCell(Rect box, boolean repeated) {
    private static final int FAINT = 3;
    private static final int NEAR_COLOUR = 20;

    /** Where a run of text starts on this page, and how much further down the other page has it. */
    record Landmark(Rect box, int shift) {}

    static List<PaintedCell> of(Ground own, Ground other, List<Landmark> landmarks) {
        List<Rect> cells = own.cells();
        int plain = commonest(own, cells);
        List<PaintedCell> painted = new ArrayList<>();
        for (Rect cell : cells) {
            int colour = own.colourOf(cell);
            int strength = Colour.distance(colour, plain);
            if (strength > FAINT) {
                // A pale tint is not repeated by the plain colour, although that is near to it.
                double slack = Math.min(NEAR_COLOUR, strength / 2.0);
                boolean repeated = Stream.of(nearest(cell, landmarks, true), nearest(cell, landmarks, false))
                        .flatMap(Optional::stream)
                        .map(landmark -> other.colourOf(cell.moved(0, landmark.shift())))
                        .anyMatch(there -> there != Ground.BEYOND && Colour.distance(colour, there) <= slack);
                painted.add(new PaintedCell(cell, repeated));
            }
        }
        return painted;
    }

    private static int commonest(Ground ground, List<Rect> cells) {
        Map<Integer, Integer> counts = new TreeMap<>();
        cells.forEach(cell -> counts.merge(ground.colourOf(cell), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Things in one row move together, so a distance sideways counts for half. */
    private static Optional<Landmark> nearest(Rect cell, List<Landmark> landmarks, boolean above) {
        Landmark nearest = null;
        double least = Double.MAX_VALUE;
        for (Landmark landmark : landmarks) {
            double across = (landmark.box().x() - cell.x()) / 2.0;
            double down = landmark.box().y() - cell.y();
            double squared = across * across + down * down;
            if ((down <= 0) == above && squared < least) {
                nearest = landmark;
                least = squared;
            }
        }
        return Optional.ofNullable(nearest);
    }
}
