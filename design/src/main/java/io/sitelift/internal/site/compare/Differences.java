package io.sitelift.internal.site.compare;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.look.Look;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that differs between two pages, from which the whole or any part is scored. */
final class Differences {
    /** Counted as repeated, so that a few cells do not decide about a page with little paint. */
    private static final int FREE_CELLS = 20;

    private static final int MOST_LETTERS = 60;

    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<SeenPage.Run> surplus;
    private final List<PaintedCell> oldCells;
    private final List<PaintedCell> freshCells;

    private record Verdict(RunPair pair, Set<TextCheck> failed, int drop) {}

    Differences(SeenPage old, SeenPage fresh, RunFinder.Reach reach) {
        RunFinder finder = new RunFinder(old, fresh, reach);
        surplus = finder.surplus();
        List<PaintedCell.Landmark> onOld = new ArrayList<>();
        List<PaintedCell.Landmark> onFresh = new ArrayList<>();
        RunPair above = null;
        for (RunPair pair : finder.pairs()) {
            verdicts.add(new Verdict(pair, pair.failed(above), pair.drop(above)));
            if (pair.isFound()) {
                onOld.add(new PaintedCell.Landmark(pair.old().first().box(), pair.shift()));
                onFresh.add(new PaintedCell.Landmark(pair.fresh().get(0).box(), -pair.shift()));
                above = pair;
            }
        }
        if (onOld.isEmpty()) {
            // Pages without a word in common are laid top on top.
            onOld.add(new PaintedCell.Landmark(Rect.NONE, 0));
            onFresh.addAll(onOld);
        }
        oldCells = PaintedCell.of(old.ground(), fresh.ground(), onOld);
        freshCells = PaintedCell.of(fresh.ground(), old.ground(), onFresh);
    }

    /** Of the part that lies in these boxes of the old page and of the new. */
    LikenessScore within(Rect old, Rect fresh) {
        double all = 0;
        double passed = 0;
        for (Verdict verdict : verdicts) {
            SeenPage.Run run = verdict.pair().old();
            if (holds(old, run.first().box())) {
                all += run.weight();
                passed += verdict.failed().isEmpty() ? run.weight() : 0;
            }
        }
        for (SeenPage.Run run : surplus) {
            all += holds(fresh, run.first().box()) ? run.weight() : 0;
        }
        List<PaintedCell> cells = Stream.concat(
                        oldCells.stream().filter(cell -> holds(old, cell.box())),
                        freshCells.stream().filter(cell -> holds(fresh, cell.box())))
                .toList();
        double repeated = (double) cells.stream().filter(PaintedCell::repeated).count();
        return new LikenessScore(all == 0 ? 1 : passed / all, (repeated + FREE_CELLS) / (cells.size() + FREE_CELLS));
    }

    List<Miss> misses(List<InstanceScore> instances) {
        double all = verdicts.stream()
                .mapToDouble(verdict -> verdict.pair().old().weight())
                .sum();
        List<Miss> misses = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            SeenPage.Run run = verdict.pair().old();
            if (!verdict.failed().isEmpty()) {
                misses.add(new Miss(
                        verdict.failed(),
                        PlainText.shortened(run.text(), MOST_LETTERS),
                        run.box(),
                        verdict.pair().freshBox(),
                        verdict.drop(),
                        run.weight() / all,
                        lookAround(run.first().box(), instances).orElse(null)));
            }
        }
        return misses;
    }

    /** A block may be as large as its section. */
    private static Optional<Look> lookAround(Rect word, List<InstanceScore> instances) {
        return instances.stream()
                .filter(instance -> holds(instance.old(), word))
                .min(Comparator.comparing(
                                (InstanceScore instance) -> instance.look().isSection())
                        .thenComparingLong(instance -> instance.old().area()))
                .map(InstanceScore::look);
    }

    private static boolean holds(Rect outer, Rect inner) {
        return new Rect(inner.centreX(), inner.centreY(), 1, 1).shareIn(outer) > 0;
    }
}
