package io.sitelift.internal.header.polish;

import io.sitelift.internal.header.design.ItemGroup;
import io.sitelift.internal.header.design.Numbers;
import io.sitelift.internal.header.design.Row;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.design.Token;
import io.sitelift.internal.header.design.Values;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.model.Rect;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a correction works with: one screen's source, its last rendering, and the values to change. */
record Attempt(Screen screen, HeaderAtWidth source, Rendering rendering, Values values) {
    private static final int LONGEST_STEP_PX = 2;
    private static final int DEEPEST_OVERLAP_PX = 4;

    /** A move, in whole pixels. */
    record Step(int x, int y) {}

    Values.Scope scope(String selector) {
        return values.of(screen, selector);
    }

    Box boxOf(Row row) {
        return rendering.boxes().rows().get(row.number() - 1);
    }

    /** By how much a measure of the group's items usually falls short of the source's. */
    double error(ItemGroup group, ToDoubleFunction<Box> measure) {
        List<Box> boxes = rendering.boxesOf(group);
        return Numbers.median(
                IntStream.range(0, boxes.size()).boxed().toList(),
                i -> measure.applyAsDouble(group.shapes().get(i).box()) - measure.applyAsDouble(boxes.get(i)));
    }

    /** Moves each group of a row by changing the room around it, but not onto the group before it. */
    void move(Row row, ToDoubleFunction<ItemGroup> across, ToDoubleFunction<ItemGroup> down) {
        double previous = 0;
        for (ItemGroup group : row.groups()) {
            Values.Scope scope = scope(group.selector());
            double change = across.applyAsDouble(group) - previous;
            if (!group.equals(row.groups().get(0)) && !scope.stretches(Token.SPACE_BEFORE)) {
                change = Math.max(change, Math.min(0, -DEEPEST_OVERLAP_PX - scope.pixels(Token.SPACE_BEFORE)));
            }
            scope.add(Token.SPACE_BEFORE, change);
            scope.add(Token.SHIFT, down.applyAsDouble(group));
            previous += change;
        }
        scope(row.groups().get(row.groups().size() - 1).selector()).add(Token.SPACE_AFTER, -previous);
    }

    /** The small move after which the fewest of a group's pixels differ. */
    Step bestStep(ItemGroup group) {
        Box box = group.box();
        boolean rtl = source.view().rtl();
        Rect area =
                new Rect((int) (rtl ? screen.width() - box.right() : box.x()), (int) box.y(), (int) box.width(), (int)
                        box.height());
        Step best = new Step(0, 0);
        int fewest = Pixels.differing(source.picture(), rendering.picture(), area, 0, 0) * 4 / 5;
        for (int y = -LONGEST_STEP_PX; y <= LONGEST_STEP_PX; y++) {
            for (int x = -LONGEST_STEP_PX; x <= LONGEST_STEP_PX; x++) {
                int count = Pixels.differing(source.picture(), rendering.picture(), area, x, y);
                if (count < fewest) {
                    fewest = count;
                    best = new Step(rtl ? -x : x, y);
                }
            }
        }
        return best;
    }
}
