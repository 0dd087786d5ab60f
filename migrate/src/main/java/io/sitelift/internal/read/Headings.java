package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import java.util.List;
import java.util.stream.Collectors;

/** Makes headings. */
public final class Headings {
    private Headings() {}

    /** A heading is bold by itself, and holds only words. */
    static Flow.Heading of(int level, List<Span> spans) {
        return new Flow.Heading(
                level,
                spans.stream()
                        .filter(span -> !span.is(Span.Kind.PICTURE))
                        .map(span -> span.is(Span.Kind.BREAK) ? Span.text(" ") : span)
                        .map(span -> span.withMarks(span.marks().stream()
                                .filter(mark -> mark != Span.Mark.BOLD)
                                .collect(Collectors.toSet())))
                        .toList());
    }

    /** The passage as a heading, unless it is one already or cannot be one. */
    public static Passage promoted(Passage passage, int level) {
        boolean plain = passage.flow() instanceof Flow.Paragraph
                && passage.isWorded()
                && passage.spans().stream().noneMatch(span -> span.is(Span.Kind.PICTURE));
        return plain ? passage.with(of(level, passage.spans())).as(Passage.HEADING) : passage;
    }
}
