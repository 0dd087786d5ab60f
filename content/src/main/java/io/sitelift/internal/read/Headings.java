package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Makes headings. */
public final class Headings {
    private static final int LEAST_TITLE_PX = 22;
    private static final int LONGEST_TITLE = 160;

    private Headings() {}

    /** The words of a heading element as a heading of its level. */
    static Passage of(Node element, Passage words) {
        String level = element.hasRole("heading")
                ? element.attribute("aria-level")
                : element.name().substring(1);
        return words.with(of(level.matches("[1-6]") ? Integer.parseInt(level) : 2, words.spans()))
                .as(Passage.HEADING);
    }

    /** A title that is set on several lines, each in an element of its own, becomes one heading. */
    public static List<Passage> joined(List<Passage> passages) {
        List<Passage> joined = new ArrayList<>();
        Passage lastLine = null;
        for (Passage passage : passages) {
            Passage title = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (title != null
                    && lastLine != null
                    && title.flow() instanceof Flow.Heading heading
                    && goesOn(title, lastLine, passage)) {
                List<Span> spans = new ArrayList<>(heading.spans());
                spans.add(Span.text(" ").linkedTo(spans.get(0).href()));
                spans.addAll(passage.spans());
                joined.set(
                        joined.size() - 1,
                        new Passage(
                                of(heading.level(), spans),
                                title.role(),
                                title.node(),
                                title.rect().union(passage.rect())));
            } else {
                joined.add(passage);
            }
            lastLine = passage;
        }
        return joined;
    }

    /** The same type, right below, with no more room between them than lines have. */
    private static boolean goesOn(Passage title, Passage line, Passage next) {
        double size = line.node().style().fontSize();
        int gap = next.rect().y() - line.rect().bottom();
        boolean sameRank = next.flow() instanceof Flow.Heading other
                ? title.flow() instanceof Flow.Heading heading && heading.level() == other.level()
                : next.is(Passage.TEXT, Passage.LINK) && isPlain(next);
        return sameRank
                && size >= LEAST_TITLE_PX
                && Math.abs(size - next.node().style().fontSize()) < 1
                && line.rect().hasArea()
                && next.rect().y() > line.rect().centreY()
                && gap < size / 2
                && next.rect().x() < line.rect().right()
                && next.rect().right() > line.rect().x()
                && Objects.equals(
                        line.spans().get(0).href(), next.spans().get(0).href())
                && title.words().length() + next.words().length() <= LONGEST_TITLE;
    }

    private static boolean isPlain(Passage passage) {
        return passage.flow() instanceof Flow.Paragraph
                && passage.isWorded()
                && passage.spans().stream().noneMatch(span -> span.is(Span.Kind.PICTURE));
    }

    /** A heading is bold by itself, and holds only words. */
    private static Flow.Heading of(int level, List<Span> spans) {
        return new Flow.Heading(
                level,
                spans.stream()
                        .filter(span -> !span.is(Span.Kind.PICTURE))
                        .map(span -> span.withMarks(span.marks().stream()
                                .filter(mark -> mark != Span.Mark.BOLD)
                                .collect(Collectors.toSet())))
                        .toList());
    }

    /** The passage as a heading, unless it is one already or cannot be one. */
    public static Passage promoted(Passage passage, int level) {
        return promoted(passage, level, false);
    }

    static Passage promoted(Passage passage, int level, boolean keepsBreaks) {
        List<Span> line = passage.spans().stream()
                .map(span -> span.is(Span.Kind.BREAK) && !keepsBreaks ? Span.text(" ") : span)
                .toList();
        return isPlain(passage) ? passage.with(of(level, line)).as(Passage.HEADING) : passage;
    }
}
