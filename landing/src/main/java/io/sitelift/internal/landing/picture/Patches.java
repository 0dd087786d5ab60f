package io.sitelift.internal.landing.picture;

import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Finds the connected patches of a grid. */
final class Patches {
    private Patches() {}

    /** A patch: the cell that it was first met at, the box around it, and how many cells it has. */
    record Patch(int seed, Rect rect, int cells) {
        double density() {
            return (double) cells / rect.area();
        }
    }

    /** {@code joins} gives, for a seed, the test for the cells of its patch. A seed that fails its own test starts none. */
    static List<Patch> find(int width, int height, IntFunction<IntPredicate> joins, Predicate<Patch> wanted) {
        List<Patch> found = new ArrayList<>();
        BitSet seen = new BitSet();
        int[] queue = new int[width * height];
        for (int seed = 0; seed < queue.length; seed = seen.nextClearBit(seed + 1)) {
            IntPredicate test = joins.apply(seed);
            if (!test.test(seed)) {
                continue;
            }
            int left = width;
            int right = 0;
            int bottom = 0;
            int size = 1;
            queue[0] = seed;
            seen.set(seed);
            for (int i = 0; i < size; i++) {
                int cell = queue[i];
                int x = cell % width;
                left = Math.min(left, x);
                right = Math.max(right, x);
                bottom = Math.max(bottom, cell / width);
                for (int next :
                        new int[] {x > 0 ? cell - 1 : -1, x < width - 1 ? cell + 1 : -1, cell - width, cell + width}) {
                    if (next >= 0 && next < queue.length && !seen.get(next) && test.test(next)) {
                        seen.set(next);
                        queue[size++] = next;
                    }
                }
            }
            Patch patch = new Patch(seed, Rect.between(left, seed / width, right + 1, bottom + 1), size);
            if (wanted.test(patch)) {
                found.add(patch);
            }
        }
        return found;
    }
}
