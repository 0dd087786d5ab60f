package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.page.Words;
import java.util.Comparator;
import java.util.Optional;

final class IconGridDetector implements Detector {
    private static final int BULLET_PX = 27;

    @Override
    public String type() {
        return Types.ICON_GRID;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.repeats()
                || !candidate.most(item -> icon(item).isPresent()
                        && item.content().length() > 0
                        && item.content().length() <= 700)) {
            return Evidence.none();
        }
        boolean titled = candidate.most(item -> item.content().titled());
        boolean bullets = candidate.most(item -> icon(item)
                .filter(icon -> icon.rect().height() <= BULLET_PX && !isAbove(icon, item))
                .isPresent());
        if (!titled
                && (bullets || (candidate.across() == 1 && candidate.content().linkShare() > 0.8))) {
            return Evidence.none();
        }
        boolean signed = candidate.most(item -> item.content().signed());
        boolean photos = candidate.mostHave(atom -> atom.is(Atom.Kind.ICON) && atom.isPhotoFile());
        return Evidence.of(0.45, candidate.arrangement() + ", each with an icon")
                .add(titled, 0.3, "a title and a text in each")
                .add(!bullets && candidate.across() >= 2, 0.15, "icons larger than bullets")
                .add(signed, -0.5, "the title follows the text, as a signature does")
                .add(candidate.mostTitles(title -> Words.isFigure(title.text())), -0.4, "the titles are numbers")
                .add(!bullets && candidate.count() >= 3, 0.05, "three or more")
                .add(photos, -0.3, "the icons are photographs");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.most(
                        item -> icon(item).filter(icon -> isAbove(icon, item)).isPresent())
                ? "icon-top"
                : "icon-side";
    }

    /** The symbol that leads an item. An arrow after its link is none. */
    static Optional<Atom> icon(Block item) {
        Content content = item.content();
        if (content.has(atom -> atom.is(Atom.Kind.PICTURE)
                && (atom.rect().height() > 150
                        || atom.rect().width() > 170
                        || atom.isPhotoFile()
                        || (atom.isRound() && atom.node().is("img"))))) {
            return Optional.empty();
        }
        Atom title = content.title().orElse(null);
        return title == null
                ? Optional.empty()
                : item.atoms().stream()
                        .filter(atom -> atom.isGraphic()
                                && !followsMessage(atom, title, content)
                                && (atom.node().index() < title.node().index()
                                        || (atom.rect().y() < title.rect().bottom()
                                                && atom.rect().height() > BULLET_PX)))
                        .max(Comparator.comparingLong(atom -> atom.rect().area()));
    }

    private static boolean isAbove(Atom icon, Block item) {
        return item.content()
                .hasTitle(title -> icon.rect().bottom() <= title.rect().y() + 4);
    }

    /** A picture between a message and a name belongs to the signature. */
    private static boolean followsMessage(Atom graphic, Atom title, Content content) {
        return content.has(text -> !text.equals(title)
                && text.length() >= 40
                && text.rect().bottom() <= graphic.rect().y());
    }
}
