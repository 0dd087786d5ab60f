package io.sitelift.internal.site.compare;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.record.Appearance;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run of the old page, and where the new page has it.
 *
 * @param fresh the words that the new page has of it, from its first on; empty if it has none
 */
record RunPair(SeenPage.Run old, List<SeenPage.Word> fresh) {
    private static final double MOST = 0.8;
    private static final int NEAR_PX = 12;
    private static final int NEAR_COLOUR = 24;

    boolean isFound() {
        return !fresh.isEmpty();
    }

    /** How much further down the new page has it. */
    int shift() {
        return isFound() ? fresh.get(0).box().y() - top() : 0;
    }

    int top() {
        return old.first().box().y();
    }

    Rect freshBox() {
        return new SeenPage.Run("", fresh).box();
    }

    /** How much its distance from the run above has grown. The first run has the page's top above it. */
    int drop(@Nullable RunPair above) {
        return isFound() ? shift() - (above == null ? 0 : above.shift()) : 0;
    }

    Set<TextCheck> failed(@Nullable RunPair above) {
        if (fresh.size() < old.words().size() * MOST) {
            return EnumSet.of(TextCheck.FOUND);
        }
        Set<TextCheck> failed = EnumSet.noneOf(TextCheck.class);
        if (!liesAlike() || !wrapsAlike()) {
            failed.add(TextCheck.ACROSS);
        }
        int distance = top() - (above == null ? 0 : above.top());
        if (Math.abs(drop(above)) > Math.max(NEAR_PX, distance / 10.0)) {
            failed.add(TextCheck.DOWN);
        }
        if (!mostWords(RunPair::sameType)) {
            failed.add(TextCheck.TYPE);
        }
        if (!mostWords(RunPair::sameColours)) {
            failed.add(TextCheck.COLOUR);
        }
        return failed;
    }

    /** By whichever edge it is aligned to, or by its middle. */
    private boolean liesAlike() {
        Rect was = new SeenPage.Run("", matched()).box();
        Rect now = freshBox();
        return IntStream.of(was.x() - now.x(), was.right() - now.right(), was.centreX() - now.centreX())
                .anyMatch(offset -> Math.abs(offset) <= NEAR_PX);
    }

    /** One line must stay one. A paragraph may gain or lose a line, and a quarter of its height. */
    private boolean wrapsAlike() {
        double was = spread(matched());
        double slack = was == 0 ? 2 : was / 4 + 2 * old.first().type().size();
        return Math.abs(spread(fresh) - was) <= slack;
    }

    private List<SeenPage.Word> matched() {
        return old.words().subList(0, fresh.size());
    }

    private boolean mostWords(BiPredicate<SeenPage.Word, SeenPage.Word> alike) {
        long passed = IntStream.range(0, fresh.size())
                .filter(i -> alike.test(old.words().get(i), fresh.get(i)))
                .count();
        return passed >= fresh.size() * MOST;
    }

    /** From the top of the first line to that of the last. */
    private static double spread(List<SeenPage.Word> words) {
        DoubleSummaryStatistics tops =
                words.stream().mapToDouble(word -> word.type().y()).summaryStatistics();
        return tops.getMax() - tops.getMin();
    }

    private static boolean sameType(SeenPage.Word one, SeenPage.Word other) {
        Appearance.Word was = one.type();
        Appearance.Word now = other.type();
        return was.bold() == now.bold()
                && Math.abs(was.size() - now.size()) <= Math.max(1, was.size() / 20)
                && Math.abs(was.width() - now.width()) <= 1 + was.width() * 0.08;
    }

    private static boolean sameColours(SeenPage.Word one, SeenPage.Word other) {
        return Colour.distance(one.ink(), other.ink()) <= NEAR_COLOUR
                && Colour.distance(one.ground(), other.ground()) <= NEAR_COLOUR;
    }
}
