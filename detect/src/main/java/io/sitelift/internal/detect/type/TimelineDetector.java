package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

final class TimelineDetector implements Detector {
    private static final String DAY = "[0-3]?\\d";
    private static final String MONTH = "\\p{L}{3}\\.?";
    private static final String NUMBERED_MONTH = "1?\\d[月월]";
    private static final String DAY_BADGE = DAY + "\\.? (" + MONTH + "|" + NUMBERED_MONTH + ")|" + MONTH + " " + DAY;

    @Override
    public String type() {
        return Types.TIMELINE;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.repeats()
                || candidate.most(item -> item.content().texts().size() < 2)
                || candidate.content().has(Atom.Kind.FIELD)) {
            return Evidence.none();
        }
        boolean several = candidate.count() >= 3;
        boolean listed = several
                && candidate.most(
                        item -> item.content().titled() && item.wrappedIn(TimelineDetector::isNumberedByStyle));
        boolean dated = candidate.most(item -> opensWithDate(item) || hasDayBadge(item));
        boolean alternates = several && candidate.across() <= 2 && !candidate.slides() && zigzags(candidate.items());
        boolean leads = candidate.most(item -> item.content().actions() > 0);
        return Evidence.of(0.1, candidate.arrangement())
                .add(isNumbered(candidate.items()) && !dated, several ? 0.8 : 0.45, "numbers that count up")
                .add(candidate.mostTitles(title -> title.text().matches(".*[?？؟]")), -0.5, "the titles are questions")
                .add(listed, 0.65, "titled steps in a numbered list")
                .add(dated, several ? 0.7 : 0.4, "each opens with a date or a time")
                .add(alternates, 0.7, "entries on alternate sides of a middle line")
                .add(dated && candidate.mostTitles(Atom::linked), -0.3, "linked titles, as teasers have")
                .add(!dated && leads, -0.25, "each leads elsewhere, as cards do")
                .add(candidate.mostHave(Atom::isLargePicture), -0.25, "a large picture in each");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.most(TimelineDetector::hasDayBadge)
                        || candidate.mostHave(atom -> Words.isDate(atom.text()) || Words.startsWithDate(atom.text()))
                ? "dated"
                : "steps";
    }

    /** Whether the items bear 1, 2, 3, in any order, since columns may each hold several. */
    static boolean isNumbered(List<Block> items) {
        List<Integer> numbers = items.stream()
                .flatMap(item -> item.content().texts().stream()
                        .flatMap(text -> Words.ordinal(text.text()).stream().boxed())
                        .limit(1))
                .sorted()
                .toList();
        return numbers.size() >= Math.max(2, items.size() * 0.75)
                && numbers.get(0) <= 5
                && IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1);
    }

    /** A day of the month with the short name of a month or a weekday, and then what happens on it. */
    static boolean hasDayBadge(Block item) {
        List<Atom> texts = item.content().texts();
        String badge = texts.stream().limit(2).map(Atom::text).collect(Collectors.joining(" "));
        return (texts.size() > 2 && badge.matches(DAY_BADGE))
                || (texts.size() > 1
                        && texts.get(0).text().matches(DAY_BADGE)
                        && texts.get(0).text().contains(" ")
                        && !texts.get(0).text().matches("\\p{L}+ \\d")
                        && item.content().length() > 40);
    }

    private static boolean isNumberedByStyle(Node item) {
        Node parent = item.parent();
        return (item.is("li")
                        && parent != null
                        && parent.is("ol")
                        && !item.style().is(StyleProperty.LIST_STYLE_TYPE, "none"))
                || item.holds(node -> node.isPseudo()
                        && node.style().get(StyleProperty.CONTENT).contains("counter("));
    }

    private static boolean opensWithDate(Block item) {
        Atom first = item.content().texts().stream().findFirst().orElse(null);
        return first != null
                && (Words.isDate(first.text())
                        || Words.startsWithDate(first.text())
                        || first.within(node -> node.is("time")));
    }

    private static boolean zigzags(List<Block> items) {
        int middle = Block.of(items).rect().centreX();
        List<Rect> titles = items.stream()
                .flatMap(item -> item.content().longestText().stream())
                .map(Atom::rect)
                .toList();
        return titles.size() == items.size()
                && items.stream()
                        .noneMatch(item -> item.content()
                                .has(atom -> atom.is(Atom.Kind.PICTURE)
                                        && atom.rect().width() > 280))
                && IntStream.range(1, titles.size()).allMatch(i -> {
                    Rect above = titles.get(i - 1);
                    Rect below = titles.get(i);
                    return below.y() > above.centreY() + 30
                            && ((above.right() <= middle && below.x() >= middle)
                                    || (above.x() >= middle && below.right() <= middle));
                });
    }
}
