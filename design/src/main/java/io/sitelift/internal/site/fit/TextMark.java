package io.sitelift.internal.site.fit;

import io.sitelift.internal.record.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A run of text that the old page and the new both have, by its first word.
 *
 * @param wrapsAlike whether its lines are as high as they were, so that what follows can be measured from it
 */
record TextMark(Point old, Point fresh, boolean wrapsAlike) {
    private static final int TELLING_WORDS = 6;
    private static final int SAME_HEIGHT_PX = 6;

    /** The top left corner of a word, and the size of its whole run. */
    record Point(double x, double y, double width, double height) {}

    /** In the new page's order. Words that both pages have equally often pair up in turn; others tell nothing. */
    static List<TextMark> between(Appearance.Lettering old, Appearance.Lettering fresh) {
        Map<List<Integer>, List<Appearance.Run>> before = byWords(old);
        Map<List<Integer>, List<Appearance.Run>> now = byWords(fresh);
        List<TextMark> marks = new ArrayList<>();
        for (Appearance.Run run : fresh.runs()) {
            List<Appearance.Run> was = before.getOrDefault(wordsOf(run), List.of());
            List<Appearance.Run> twins = now.getOrDefault(wordsOf(run), List.of());
            if (was.size() == twins.size()) {
                Appearance.Run twin = was.get(twins.indexOf(run));
                Point from = pointOf(twin);
                Point to = pointOf(run);
                // One that has been divided is lower for another reason than its wrapping.
                boolean divided = twin.words().size() != run.words().size();
                marks.add(new TextMark(from, to, divided || Math.abs(from.height() - to.height()) <= SAME_HEIGHT_PX));
            }
        }
        return marks;
    }

    private static Map<List<Integer>, List<Appearance.Run>> byWords(Appearance.Lettering page) {
        return page.runs().stream().collect(Collectors.groupingBy(TextMark::wordsOf));
    }

    private static List<Integer> wordsOf(Appearance.Run run) {
        return run.words().stream()
                .limit(TELLING_WORDS)
                .map(Appearance.Word::key)
                .toList();
    }

    private static Point pointOf(Appearance.Run run) {
        Appearance.Word first = run.words().get(0);
        double right = run.words().stream()
                .mapToDouble(word -> word.x() + word.width())
                .max()
                .orElseThrow();
        double bottom = run.words().stream()
                .mapToDouble(word -> word.y() + word.height())
                .max()
                .orElseThrow();
        return new Point(first.x(), first.y(), right - first.x(), bottom - first.y());
    }
}
