package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.page.Node;

final class CardDetector implements Detector {
    private static final int TEASER_LENGTH = 900;

    @Override
    public String type() {
        return Types.CARD;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.repeats() || !candidate.most(CardDetector::hasTeaserSize)) {
            return Evidence.none();
        }
        boolean pictured = candidate.most(CardDetector::hasPicture);
        boolean boxed = candidate.most(Block::painted);
        boolean titled = candidate.most(item -> item.content().titled());
        boolean leads = candidate.mostTitles(Atom::linked);
        boolean stacked = candidate.across() == 1;
        if ((stacked && areSections(candidate, leads)) || showsOneSlide(candidate)) {
            return Evidence.none();
        }
        boolean menus = candidate.most(
                item -> item.content().menuLinks() >= 4 && item.content().linkShare() > 0.7);
        if (!pictured && !boxed && !candidate.mostHave(Atom::isLargePicture) && (!titled || menus)) {
            return Evidence.none();
        }
        boolean twoTexts = candidate.count() == 2
                && !pictured
                && !boxed
                && !leads
                && candidate.content().length() > 400;
        boolean likeButtons = candidate.most(CardDetector::isOneLink) || candidate.most(CardDetector::hasSmallIcon);
        boolean manyWithActions =
                candidate.count() >= 3 && candidate.most(item -> item.content().actions() > 0);
        boolean signed = candidate.most(item -> item.content().signed());
        return Evidence.of(stacked ? 0.05 : 0.35, candidate.arrangement())
                .add(pictured, 0.3, "a picture in each")
                .add(boxed, 0.15, "each in a box")
                .add(titled, 0.2, "a title and a text in each")
                .add(leads, stacked ? 0.3 : 0.05, "linked titles")
                .add(twoTexts, -0.2, "only two, of running text")
                .add(boxed && leads, likeButtons ? 0.25 : 0.15, "boxes that lead elsewhere")
                .add(stacked && !leads && manyWithActions, 0.2, "a link in each")
                .add(!pictured && areSteps(candidate), -0.3, "they are numbered")
                .add(!pictured && !leads && signed, -0.15, "the title follows the text")
                .add(stacked && boxed && titled && candidate.count() >= 3, 0.1, "three or more boxes")
                .add(candidate.most(item -> item.content().length() > TEASER_LENGTH), -0.25, "long texts");
    }

    @Override
    public String variant(Candidate candidate) {
        if (candidate.most(CardDetector::isOneLink)) {
            return "clickable";
        }
        if (candidate.most(CardDetector::hasPicture)) {
            return "with-image";
        }
        return candidate.most(item -> IconGridDetector.icon(item).isPresent()) ? "with-icon" : "text-only";
    }

    private static boolean hasPicture(Block item) {
        return item.descendants()
                        .anyMatch(
                                part -> part.surface().pictured() && part.rect().height() >= 90)
                || item.content()
                        .has(atom -> (atom.is(Atom.Kind.PICTURE)
                                        && IconGridDetector.icon(item).isEmpty())
                                || (atom.isPhotoFile() && atom.rect().width() >= 48));
    }

    /** Rows of text beside a large picture are each a component of their own. */
    private static boolean areRows(Candidate candidate) {
        return candidate.most(item -> item.rect().width() >= 700
                && item.content()
                        .has(atom -> atom.is(Atom.Kind.PICTURE)
                                && atom.rect().width() >= item.rect().width() * 0.27));
    }

    private static boolean isOneLink(Block item) {
        return item.wrappedIn(Node::isLink)
                || item.holds(node -> node.within(Node::isLink) && item.rect().shareIn(node.box()) > 0.9);
    }

    /** Whether items that stand one below the other are parts of the page rather than teasers. */
    private static boolean areSections(Candidate candidate, boolean leads) {
        PageMeasures stage = candidate.stage();
        return candidate.slides()
                || candidate.most(item -> item.frame().width() >= stage.width() * 0.95)
                || (!leads
                        && (areRows(candidate)
                                || candidate.mostHave(atom -> stage.isHeadline(atom) && atom.fontSize() >= 30)));
    }

    /** The edge of the next slide may peep in. */
    private static boolean showsOneSlide(Candidate candidate) {
        return candidate.slides()
                && candidate.items().stream()
                        .anyMatch(item -> item.rect().width()
                                >= Math.max(800, candidate.block().rect().width() * 0.65));
    }

    private static boolean hasSmallIcon(Block item) {
        return IconGridDetector.icon(item)
                .filter(icon -> icon.rect().height() <= 32)
                .isPresent();
    }

    private static boolean areSteps(Candidate candidate) {
        return candidate.count() >= 3
                && candidate.most(item -> item.content().actions() == 0)
                && TimelineDetector.isNumbered(candidate.items());
    }

    private static boolean hasTeaserSize(Block item) {
        return !item.content().text().isEmpty()
                && item.content().length() <= TEASER_LENGTH * 2
                && (item.rect().height() >= (item.isAtom() ? 80 : 48)
                        || item.content().texts().size() > 1);
    }
}
