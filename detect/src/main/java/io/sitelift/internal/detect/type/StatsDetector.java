package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.page.Words;
import java.util.Optional;

final class StatsDetector implements Detector {
    private static final int LABEL_LENGTH = 190;

    @Override
    public String type() {
        return Types.STATS;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (candidate.isWhole()) {
            boolean bar = candidate.content().has(Atom.Kind.METER)
                    && candidate.content().length() > 0;
            return candidate.content().length() <= LABEL_LENGTH && !candidate.holdsSolid()
                    ? Evidence.of(0.05, "a short label").add(bar, 0.5, "a progress bar")
                    : Evidence.none();
        }
        if (!candidate.repeats()
                || candidate.most(item -> item.isAtom() && !isBar(item))
                || candidate.most(TimelineDetector::hasDayBadge)
                || candidate.most(item -> item.content().length() > LABEL_LENGTH * 2)) {
            return Evidence.none();
        }
        boolean figures = candidate.most(item -> figure(item).isPresent());
        boolean large = candidate.most(
                item -> item.content().titleSize() >= candidate.stage().bodySize() * 1.5);
        boolean dates = figures
                && candidate.all(item ->
                        figure(item).filter(atom -> Words.isDate(atom.text())).isPresent());
        boolean numbered = figures && TimelineDetector.isNumbered(candidate.items());
        boolean charts =
                candidate.mostHave(atom -> atom.node().is("svg") || atom.node().is("canvas"));
        boolean wordy = candidate.most(item -> item.content().texts().size() > 5);
        return Evidence.of(0.1, candidate.arrangement())
                .add(figures, 0.65, "a prominent number with a label in each")
                .add(figures && large, 0.2, "numbers in large type")
                .add(candidate.most(StatsDetector::isBar), 0.75, "progress bars")
                .add(numbered || dates, -0.6, "the numbers count up or are dates")
                .add(candidate.mostHave(Atom::isLargePicture) && !charts, -0.4, "a large picture in each")
                .add(candidate.mostHave(atom -> atom.is(Atom.Kind.BUTTON)) || wordy, -0.35, "more than labels");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.most(StatsDetector::isBar) || candidate.content().has(Atom.Kind.METER)
                ? "progress-bars"
                : "counters";
    }

    private static Optional<Atom> figure(Block item) {
        Content content = item.content();
        return content.texts().stream()
                .filter(text -> Words.isFigure(text.text())
                        && text.fontSize() >= content.titleSize()
                        && content.texts().stream()
                                .anyMatch(label -> text.outranks(label) && Words.hasLetters(label.text())))
                .findFirst();
    }

    private static boolean isBar(Block item) {
        Content content = item.content();
        if (content.length() > 80 || item.rect().height() > 120) {
            return false;
        }
        boolean drawn = item.holds(node -> node.isElement()
                && node.attribute("style").matches(".*width: ?[\\d.]+%.*")
                && node.style().filled()
                && node.box().height() <= 40);
        boolean percent = content.has(atom -> atom.text().matches("(.* )?\\d{1,3} ?%"))
                && item.holds(node -> node.isElement()
                        && node.style().filled()
                        && node.box().height() <= 40
                        && node.box().width() >= 120);
        return drawn
                || percent
                || item.holds(node -> node.hasRole("progressbar") || node.is("progress") || node.is("meter"));
    }
}
