package io.sitelift.internal.draw;

import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Boxes on a picture, kept by the horizontal strips that they reach, so that a spot's neighbours take no search. */
final class Boxes {
    private static final int STRIP_PX = 64;

    private final List<Rect> boxes = new ArrayList<>();
    private final Map<Integer, List<Integer>> strips = new HashMap<>();

    void add(Rect box) {
        for (int strip = stripOf(box.y()); strip <= stripOf(box.bottom()); strip++) {
            strips.computeIfAbsent(strip, first -> new ArrayList<>()).add(boxes.size());
        }
        boxes.add(box);
    }

    /** Those that overlap the spot, in the order in which they were added. */
    Stream<Rect> touching(Rect spot) {
        Set<Integer> found = new TreeSet<>();
        for (int strip = stripOf(spot.y()); strip <= stripOf(spot.bottom()); strip++) {
            for (int box : strips.getOrDefault(strip, List.of())) {
                if (spot.intersection(boxes.get(box)).hasArea()) {
                    found.add(box);
                }
            }
        }
        return found.stream().map(boxes::get);
    }

    private static int stripOf(int y) {
        return Math.floorDiv(y, STRIP_PX);
    }
}
