package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.model.Rect;
import java.util.List;

final class BannerDetector implements Detector {
    private static final int MESSAGE_LENGTH = 480;

    @Override
    public String type() {
        return Types.BANNER;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Block block = candidate.block();
        Content content = block.content();
        PageMeasures stage = candidate.stage();
        if (!isShortMessage(candidate)) {
            return Evidence.none();
        }
        List<Found> inner = candidate.inner();
        // A banner that is already set off gains nothing from the heading or the text beside it.
        if (inner.stream()
                .anyMatch(found -> found.is(Types.BANNER)
                        && found.group().block().painted()
                        && found.group().block().content().length() < content.length())) {
            return Evidence.none();
        }
        boolean band = stage.spans(block) || block.wrappedIn(candidate.hints()::isSection);
        boolean button = content.has(Atom.Kind.BUTTON);
        boolean heading = content.has(stage::isHeading);
        boolean standsOut = block.surface().pictured()
                || (block.painted() && (Contrast.isStrong(block) || block.rect().width() < stage.width() * 0.95));
        boolean centred = content.hasTitle(
                title -> Math.abs(title.rect().centreX() - block.frame().centreX()) <= 30);
        String ground = block.surface().pictured() ? "a picture" : "a background of its own";
        boolean strongBand = band
                && standsOut
                && !block.surface().pictured()
                && heading
                && (content.texts().size() > 1 || content.length() >= 28)
                && content.length() <= 250
                && block.rect().height() >= 120;
        boolean onlyCalls = band && button && heading && (centred || isBeside(content));
        boolean besidePicture = content.has(Atom::isLargePicture)
                && (Lines.columns(block).size() > 1 || inner.stream().anyMatch(found -> found.is(Types.COLUMNS)));
        return new Evidence()
                .add(block.painted(), standsOut ? 0.3 : 0.15, ground + " behind a short message")
                .add(button, 0.25, "a button")
                .add(!button && content.actions() > 0 && content.texts().size() > 1, 0.15, "a link")
                .add(heading, 0.1, "a heading")
                .add(block.surface().pictured() && block.rect().height() >= 200, 0.1, "room for the picture")
                .add(strongBand, 0.1, "a band in a strong colour")
                .add(onlyCalls, 0.2, "a band with nothing but a call to action")
                .add(besidePicture, -0.15, "a picture beside the text");
    }

    @Override
    public String variant(Candidate candidate) {
        if (candidate.block().surface().pictured()) {
            return "background-image";
        }
        return candidate.content().has(Atom.Kind.PICTURE) ? "with-image" : "plain";
    }

    private static boolean isBeside(Content content) {
        Rect button = content.of(Atom.Kind.BUTTON).get(0).rect();
        return content.texts().stream()
                        .allMatch(text ->
                                text.rect().right() <= button.x() || text.rect().x() >= button.right())
                && content.texts().stream().anyMatch(text -> text.rect().bottom() > button.y());
    }

    private static boolean isShortMessage(Candidate candidate) {
        Rect box = candidate.block().rect();
        Content content = candidate.content();
        PageMeasures stage = candidate.stage();
        return candidate.isWhole()
                && content.title().isPresent()
                && content.length() <= MESSAGE_LENGTH
                && content.texts().size() <= 6
                && content.count(Atom.Kind.BUTTON) <= 3
                && content.actions() <= 4
                && box.width() >= Math.min(520, stage.content().width() / 2)
                && box.height() <= stage.screen() * 1.1
                && box.height() >= 56
                && !content.has(atom -> atom.is(Atom.Kind.FIELD) || atom.is(Atom.Kind.FRAME))
                && !candidate.holdsSolid();
    }
}
