package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shapes that stand side by side.
 *
 * @param core the box around their words and graphics, without those that reach into other lines
 */
record ItemLine(Box core, List<ItemBoxes> shapes) {
    private static final double LEAST_SHARED = 0.3;

    /** From the top down. A logo that stands beside several lines joins the one nearest its middle. */
    static List<ItemLine> of(List<ItemBoxes> shapes) {
        List<ItemBoxes> spanning =
                shapes.stream().filter(shape -> spans(shape, shapes)).toList();
        List<ItemLine> lines = new ArrayList<>();
        shapes.stream()
                .filter(shape -> !spanning.contains(shape))
                .sorted(Comparator.comparingDouble(shape -> shape.ink().centreY()))
                .forEach(shape -> {
                    ItemLine last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
                    if (last != null && level(last.core, shape.ink())) {
                        last.shapes.add(shape);
                        lines.set(lines.size() - 1, new ItemLine(last.core.union(shape.ink()), last.shapes));
                    } else {
                        lines.add(new ItemLine(shape.ink(), new ArrayList<>(List.of(shape))));
                    }
                });
        for (ItemBoxes shape : spanning) {
            Collections.min(
                            lines,
                            Comparator.comparingDouble(line ->
                                    Math.abs(line.core.centreY() - shape.ink().centreY())))
                    .shapes
                    .add(shape);
        }
        lines.forEach(line ->
                line.shapes.sort(Comparator.comparingDouble(shape -> shape.ink().x())));
        return lines;
    }

    /** The same lines, with those over which these shapes are spread made into one. */
    static List<ItemLine> joined(List<ItemLine> lines, List<ItemBoxes> spread) {
        int[] used = IntStream.range(0, lines.size())
                .filter(i -> !Collections.disjoint(lines.get(i).shapes, spread))
                .toArray();
        List<ItemLine> joined = new ArrayList<>(lines);
        List<ItemLine> run = joined.subList(used[0], used[used.length - 1] + 1);
        ItemLine one = new ItemLine(
                run.stream().map(ItemLine::core).reduce(Box::union).orElseThrow(),
                run.stream().flatMap(line -> line.shapes.stream()).toList());
        run.clear();
        run.add(one);
        return joined;
    }

    private static boolean spans(ItemBoxes shape, List<ItemBoxes> all) {
        List<Box> beside = all.stream()
                .map(ItemBoxes::ink)
                .filter(ink -> ink.height() < shape.ink().height() && level(ink, shape.ink()))
                .toList();
        return beside.stream().anyMatch(one -> beside.stream().anyMatch(other -> !level(one, other)));
    }

    private static boolean level(Box one, Box other) {
        return one.sharedHeight(other) > Math.min(one.height(), other.height()) * LEAST_SHARED;
    }
}
