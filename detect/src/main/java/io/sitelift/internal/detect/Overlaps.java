package io.sitelift.internal.detect;

import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives each component a box of its own where the page lays one thing over another. */
final class Overlaps {
    private static final double SWALLOWED = 0.7;

    private Overlaps() {}

    static List<Placed> resolve(List<Found> pieces) {
        List<Placed> placed = new ArrayList<>(
                pieces.stream().map(found -> new Placed(found, found.rect())).toList());
        for (int i = 0; i < placed.size(); i++) {
            for (int j = 0; j < placed.size(); j++) {
                if (i != j && swallows(placed.get(i), placed.get(j))) {
                    placed.set(i, absorb(placed.get(i), placed.get(j)));
                    placed.remove(j);
                    i -= j < i ? 1 : 0;
                    j--;
                }
            }
        }
        for (int i = 0; i < placed.size(); i++) {
            for (int j = i + 1; j < placed.size(); j++) {
                part(placed, i, j);
            }
        }
        return placed;
    }

    private static boolean swallows(Placed outer, Placed inner) {
        return meet(outer.rect(), inner.rect())
                && !outer.chrome()
                && !inner.chrome()
                && !Pins.isPinned(inner.found())
                && !inner.found().is(Types.HERO)
                && outer.rect().area() >= inner.rect().area()
                && inner.rect().shareIn(outer.rect()) >= SWALLOWED
                && (inner.found().minor()
                        || (!outer.found().minor() && outer.rect().shareIn(inner.rect()) >= SWALLOWED));
    }

    /** Nearly all pairs of a long page end at the first two comparisons. */
    private static boolean meet(Rect one, Rect other) {
        return one.y() < other.bottom()
                && other.y() < one.bottom()
                && one.intersection(other).hasArea();
    }

    private static Placed absorb(Placed outer, Placed inner) {
        Found found = outer.found();
        List<Block> blocks = Stream.concat(found.group().blocks().stream(), inner.found().group().blocks().stream())
                .toList();
        return new Placed(
                new Found(found.verdict(), found.group().over(blocks), found.extras())
                        .with(inner.found().extras()),
                outer.rect().union(inner.rect()));
    }

    /** Trims whichever of the two loses the smaller share of itself. */
    private static void part(List<Placed> placed, int i, int j) {
        Placed one = placed.get(i);
        Placed other = placed.get(j);
        if (!meet(one.rect(), other.rect()) || one.chrome() || other.chrome()) {
            return;
        }
        Rect first = beside(one.rect(), other.rect());
        Rect second = beside(other.rect(), one.rect());
        if (first.area() * other.rect().area() * 1.0
                >= second.area() * one.rect().area() * 1.0) {
            placed.set(i, new Placed(one.found(), first));
        } else {
            placed.set(j, new Placed(other.found(), second));
        }
    }

    /** The largest part of a box that lies clear of another. */
    private static Rect beside(Rect box, Rect other) {
        return Stream.of(
                        Rect.between(box.x(), box.y(), box.right(), other.y()),
                        Rect.between(box.x(), other.bottom(), box.right(), box.bottom()),
                        Rect.between(box.x(), box.y(), other.x(), box.bottom()),
                        Rect.between(other.right(), box.y(), box.right(), box.bottom()))
                .max(Comparator.comparingLong(Rect::area))
                .orElse(box);
    }
}
