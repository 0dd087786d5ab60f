package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.layout.Surface;
import io.sitelift.internal.model.Rect;
import java.util.Optional;

/** Weighs a band at the top of the content. A page has one hero at most, so it is sought before anything else. */
public final class HeroDetector {
    private static final int MESSAGE_LENGTH = 900;

    private HeroDetector() {}

    public static Optional<Verdict> name(Candidate candidate) {
        Evidence evidence = weigh(candidate);
        candidate.allHints().stream()
                .filter(hint -> hint.type().equals(Types.HERO))
                .forEach(hint ->
                        evidence.add(evidence.possible(), hint.strength().weight(), hint.reason()));
        return evidence.score() < Evidence.ENOUGH
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Types.HERO, variant(candidate), Detectors.confidence(evidence, false), evidence.facts(), null));
    }

    private static Evidence weigh(Candidate candidate) {
        Block block = candidate.block();
        Content content = block.content();
        PageMeasures stage = candidate.stage();
        if (content.length() > MESSAGE_LENGTH
                || block.rect().height() > stage.screen() * 1.7
                || block.frame().width() < stage.content().width() * 0.6) {
            return Evidence.none();
        }
        boolean headline = content.has(
                atom -> stage.isHeadline(atom) || (atom.is(Atom.Kind.TEXT) && atom.within(node -> node.is("h1"))));
        boolean wide = block.rect().width() >= stage.content().width() * 0.85;
        boolean backdrop = wide
                && (block.surface().compareTo(Surface.COLOUR) >= 0
                        || block.children().stream()
                                .anyMatch(part -> part.surface().pictured()
                                        && part.rect().area() > block.rect().area() / 2))
                && block.rect().height() >= 70;
        boolean panorama =
                content.has(atom -> (atom.is(Atom.Kind.PICTURE) || atom.node().is("video"))
                        && atom.rect().width() >= stage.content().width() * 0.9
                        && atom.rect().height() >= 220);
        boolean beside = ColumnsDetector.cells(block).size() > 1
                && content.has(atom -> atom.isLargePicture() || atom.is(Atom.Kind.FRAME) || atom.is(Atom.Kind.FIELD));
        boolean roomy = backdrop && block.surface().pictured() && block.rect().height() >= 200;
        boolean bare = content.length() == 0 && stage.width() - block.rect().width() < 30;
        boolean button = content.has(atom -> atom.is(Atom.Kind.BUTTON) && !atom.within(node -> node.hasRole("tab")));
        boolean display = content.titleSize() >= 44
                && content.texts().size() > 1
                && content.length() <= 350
                && stage.spans(block);
        return Evidence.of(0.1, "the first band of the page")
                .add(headline, 0.2, "a headline")
                .add(backdrop, 0.3, block.surface().pictured() ? "a picture behind it" : "a background of its own")
                .add(roomy, 0.15, "room for the picture")
                .add(panorama, bare ? 0.4 : 0.25, "a picture across the page")
                .add(beside, 0.25, "a picture or a form beside the text")
                .add(button, 0.25, "a button")
                .add(display, 0.2, "very large type over a short text")
                .add(candidate.slides() && block.rect().height() >= 220, 0.45, candidate.count() + " slides");
    }

    static String variant(Candidate candidate) {
        Block block = candidate.block();
        Content content = block.content();
        if (candidate.slides()) {
            return "with-slides";
        }
        if (content.has(Atom.Kind.FIELD)) {
            return "with-form";
        }
        if (block.descendants().anyMatch(part -> part.surface() == Surface.VIDEO)
                || content.has(atom -> atom.is(Atom.Kind.FRAME) && Frames.isPlayer(atom))) {
            return "with-video";
        }
        if (AnchorNavDetector.jumps(content) >= 3) {
            return "with-anchor-links";
        }
        Optional<Rect> picture =
                content.largestGraphic().filter(Atom::isLargePicture).map(Atom::rect);
        Rect title = content.title().map(Atom::rect).orElse(picture.orElse(Rect.NONE));
        if (picture.isPresent() && title.shareIn(picture.get()) < 0.5) {
            boolean beside = picture.get().y() < title.bottom() + 100
                    && picture.get().bottom() > title.y()
                    && Math.abs(picture.get().centreX() - title.centreX())
                            > picture.get().width() / 2;
            return !beside ? "image-stacked" : picture.get().centreX() < title.centreX() ? "image-left" : "image-right";
        }
        if (picture.isPresent()
                || block.descendants()
                        .anyMatch(part -> part.surface().pictured()
                                && part.rect().area() > block.rect().area() / 2)) {
            return "background-image";
        }
        return content.has(Atom.Kind.BUTTON) || block.rect().height() > 420 ? "text-only" : "page-title";
    }
}
