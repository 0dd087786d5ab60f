package io.sitelift.internal.compose;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A component's content with only its main picture.
 *
 * @param others the pictures that were taken out
 */
record OnePicture(List<Passage> content, List<Passage> others) {
    /** A picture in front that covers less of the backdrop than this is a logo or a badge. */
    private static final double LEAST_SUBJECT = 0.15;

    static OnePicture of(List<Passage> passages) {
        Optional<Passage> main = main(passages);
        List<Passage> content = new ArrayList<>();
        List<Passage> others = new ArrayList<>();
        for (Passage passage : passages) {
            List<Span> pictures = passage.spans().stream()
                    .filter(span -> span.is(Span.Kind.PICTURE))
                    .toList();
            if (pictures.isEmpty() || main.equals(Optional.of(passage))) {
                content.add(passage);
            } else {
                others.add(passage.with(new Flow.Paragraph(pictures)));
                passage.flow()
                        .rewritten(line -> line.stream()
                                .filter(span -> !span.is(Span.Kind.PICTURE))
                                .toList())
                        .ifPresent(words -> content.add(passage.with(words)));
            }
        }
        return new OnePicture(content, others);
    }

    List<Passage> inFront() {
        return others.stream().filter(picture -> !picture.is(Passage.BACKDROP)).toList();
    }

    /** What the component shows in front, unless that is slight beside what lies behind it. */
    private static Optional<Passage> main(List<Passage> passages) {
        Optional<Passage> behind = largest(passages, Passage.BACKDROP);
        double least =
                behind.map(backdrop -> backdrop.rect().area() * LEAST_SUBJECT).orElse(0.0);
        return largest(passages, Passage.IMAGE)
                .filter(picture -> picture.rect().area() >= least)
                .or(() -> behind);
    }

    private static Optional<Passage> largest(List<Passage> passages, String role) {
        return passages.stream()
                .filter(passage -> passage.is(role))
                .max(Comparator.comparingLong(picture -> picture.rect().area()));
    }
}
