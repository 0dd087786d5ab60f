package io.sitelift.internal.landing.shapes;

import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** Cuts shapes into bands and columns along the widest empty stretches, again and again. */
final class Gaps {
    private static final double WIDE = 0.6;
    private static final int TOUCH_PX = 3;

    private Gaps() {}

    static List<Cluster> cut(List<Cluster> loose) {
        if (loose.size() < 2) {
            return loose;
        }
        Runs bands = Runs.of(loose, Rect::y, Rect::bottom);
        Runs columns = Runs.of(loose, Rect::x, Rect::right);
        if (bands.runs().size() == 1 && columns.runs().size() == 1) {
            return bands.runs().get(0);
        }
        // A heading above a row is cut off first, though it may stand closer to the row than the columns do to each
        // other.
        if (bands.runs().size() > 1
                && columns.runs().size() > 1
                && isHeading(bands.runs().get(0), columns)) {
            List<Cluster> first = bands.runs().get(0);
            List<Cluster> all = new ArrayList<>(List.of(Cluster.group(first)));
            all.add(Cluster.group(cut(
                    loose.stream().filter(cluster -> !first.contains(cluster)).toList())));
            return all;
        }
        boolean across = bands.runs().size() == 1
                || (columns.runs().size() > 1
                        && columns.widest() > bands.widest() * 1.3
                        && !loose.stream().allMatch(cluster -> !cluster.parts().isEmpty()));
        return (across ? columns : bands)
                .joined(across).stream().map(run -> Cluster.group(cut(run))).toList();
    }

    private static boolean isHeading(List<Cluster> firstBand, Runs columns) {
        Shape only = firstBand.size() == 1 ? firstBand.get(0).shape() : null;
        return only != null && only.is(Shape.Form.TEXT) && columns.runs().size() >= 3;
    }

    /** Shapes that overlap along one axis, and the gap before each such run. */
    private record Runs(List<List<Cluster>> runs, List<Integer> gaps) {
        static Runs of(List<Cluster> loose, ToIntFunction<Rect> start, ToIntFunction<Rect> end) {
            Runs found = new Runs(new ArrayList<>(), new ArrayList<>());
            int reach = 0;
            for (Cluster cluster : loose.stream()
                    .sorted(Comparator.comparingInt(one -> start.applyAsInt(one.rect())))
                    .toList()) {
                int gap = start.applyAsInt(cluster.rect()) - reach;
                if (found.runs.isEmpty() || gap >= -TOUCH_PX) {
                    found.gaps.add(found.runs.isEmpty() ? 0 : Math.max(0, gap));
                    found.runs.add(new ArrayList<>());
                }
                found.runs.get(found.runs.size() - 1).add(cluster);
                reach = Math.max(reach, end.applyAsInt(cluster.rect()));
            }
            return found;
        }

        int widest() {
            return Collections.max(gaps);
        }

        /** The runs, joined across the narrower gaps. Columns of text are ragged, so a narrower gap still parts them. */
        List<List<Cluster>> joined(boolean across) {
            List<List<Cluster>> joined = new ArrayList<>();
            for (int i = 0; i < runs.size(); i++) {
                boolean painted = isBand(runs.get(i)) || (i > 0 && isBand(runs.get(i - 1)));
                if (i == 0 || painted || gaps.get(i) >= widest() * (across ? WIDE / 2 : WIDE)) {
                    joined.add(new ArrayList<>());
                }
                joined.get(joined.size() - 1).addAll(runs.get(i));
            }
            return joined;
        }

        private static boolean isBand(List<Cluster> run) {
            return run.stream()
                    .anyMatch(cluster -> cluster.rect().x() <= TOUCH_PX
                            && cluster.rect().width() >= 320
                            && cluster.shape() != null
                            && !cluster.shape().is(Shape.Form.TEXT));
        }
    }
}
