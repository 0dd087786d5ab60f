package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;

/** A line of words that scrolls by is text, though a slider moves it. */
final class TickerDetector implements Detector {
    @Override
    public String type() {
        return Types.TEXT;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Content content = candidate.content();
        boolean oneLine = candidate.slides()
                && content.length() > 0
                && !content.has(Atom.Kind.PICTURE)
                && !content.has(Atom.Kind.BUTTON)
                && candidate.block().rect().height() <= 160
                && candidate.all(item -> item.content().texts().size() <= 2
                        && Lines.of(item.children()).size() <= 1)
                && content.texts().stream().allMatch(text -> text.rect().height() <= text.fontSize() * 1.7)
                && candidate.block().frame().width() >= candidate.stage().width() * 0.6;
        return oneLine ? Evidence.of(1.1, "a line of words that scrolls by") : Evidence.none();
    }
}
