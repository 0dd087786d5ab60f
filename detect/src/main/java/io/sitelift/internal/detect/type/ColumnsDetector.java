package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.Surface;
import io.sitelift.internal.model.Rect;
import java.util.List;
import java.util.Set;

final class ColumnsDetector implements Detector {
    private static final int NARROWEST_PX = 150;

    @Override
    public String type() {
        return Types.COLUMNS;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Block block = candidate.block();
        if (isBesideBackdrop(candidate)) {
            return Evidence.of(0.55, "running text on one side of a picture that fills the band");
        }
        List<Block> cells = candidate.isWhole() ? cells(block) : List.of();
        if (cells.size() < 2
                || cells.size() > 4
                || block.rect().width() < 480
                || block.rect().height() > candidate.stage().screen() * 1.4
                || wrapsAround(cells)
                || cells.stream().anyMatch(cell -> SidebarDetector.isSidebar(cell, block))) {
            return Evidence.none();
        }
        List<Block> media = cells.stream().filter(ColumnsDetector::isMedia).toList();
        List<Block> prose = cells.stream()
                .filter(cell -> !isMedia(cell)
                        && (cell.content().length() >= 30
                                || (!media.isEmpty()
                                        && cell.content().has(candidate.stage()::isHeadline)
                                        && cell.content().actions() > 0)))
                .toList();
        if (prose.isEmpty()
                || prose.stream().anyMatch(cell -> cell.content().length() > (media.isEmpty() ? 1300 : 2400))
                || candidate.inner().stream().anyMatch(found -> outweighs(found, block, media))) {
            return Evidence.none();
        }
        long longTexts =
                prose.stream().filter(cell -> cell.content().length() >= 90).count();
        boolean headlineAndText = cells.size() == 2
                && cells.get(0).atoms().size() <= 2
                && cells.get(0).content().has(candidate.stage()::isHeadline)
                && cells.get(0).content().length() < 90
                && cells.get(1).content().length() >= 250;
        boolean declared = cells.stream().allMatch(cell -> cell.wrappedIn(candidate.hints()::isColumn));
        return Evidence.of(0.25, cells.size() + " unlike parts side by side")
                .add(!media.isEmpty(), 0.45, "text beside a picture or a video")
                .add(prose.stream().anyMatch(cell -> cell.content().titled()), 0.1, "a heading with its text")
                .add(media.isEmpty() && longTexts >= 2, 0.25, "running text in each")
                .add(media.isEmpty() && headlineAndText, 0.25, "a headline beside running text")
                .add(!media.isEmpty() && declared, 0.1, "the CMS's columns");
    }

    @Override
    public String variant(Candidate candidate) {
        List<Block> cells = cells(candidate.block());
        if (candidate.content().has(Atom.Kind.FRAME)) {
            return "with-video";
        }
        if (isBesideBackdrop(candidate)) {
            return candidate.block().ink().centreX() > candidate.block().rect().centreX()
                    ? "image-left"
                    : "image-right";
        }
        if (cells.stream().noneMatch(ColumnsDetector::isMedia)) {
            return "text-only";
        }
        return isMedia(cells.get(0)) ? "image-left" : "image-right";
    }

    /** The columns of a row, leaving out narrow ones such as an icon. */
    static List<Block> cells(Block block) {
        return Lines.columns(block).stream()
                .filter(cell -> cell.frame().width() >= NARROWEST_PX
                        && cell.frame().width() >= block.rect().width() / 9)
                .toList();
    }

    /** A cell that is mostly picture. It may bear a badge or a caption. */
    static boolean isMedia(Block cell) {
        long area = cell.atoms().stream()
                .filter(atom -> atom.isLargePicture() || atom.is(Atom.Kind.FRAME))
                .mapToLong(atom -> atom.rect().area())
                .sum();
        return cell.content().length() <= 140
                && (area >= cell.rect().area() * 0.4
                        || (cell.descendants()
                                        .anyMatch(part -> part.surface().pictured()
                                                && part.rect().area()
                                                        >= cell.rect().area() * 0.7)
                                && cell.content().texts().size() <= 3
                                && cell.rect().height() >= 200));
    }

    /** Designers often make the picture of a row its background, and leave that side empty. */
    private static boolean isBesideBackdrop(Candidate candidate) {
        Block block = candidate.block();
        Rect band = block.rect();
        if (!candidate.isWhole()
                || block.surface() != Surface.PICTURE
                || !candidate.stage().spans(block)
                || band.height() < 300
                || band.height() > candidate.stage().screen() * 1.2
                || block.content().length() < 250
                || !block.content().titled()
                || block.content().has(Atom::isLargePicture)) {
            return false;
        }
        Rect words = block.ink();
        int offCentre = Math.abs(words.centreX() - band.centreX());
        return offCentre >= band.width() / 8 && words.width() <= band.width() * 0.55 && !candidate.holdsSolid();
    }

    /** Text that flows around a floated picture has the whole width as its own. */
    private static boolean wrapsAround(List<Block> cells) {
        return cells.stream()
                .anyMatch(cell ->
                        cell.wrappedIn(node -> node.laidOut() && node.style().floated())
                                && cells.stream()
                                        .anyMatch(other -> !other.equals(cell)
                                                && cell.rect().shareIn(other.frame()) > 0.5));
    }

    /** Whether a component within is what the row is really about. */
    private static boolean outweighs(Found found, Block row, List<Block> media) {
        if (found.is(Types.COLUMNS) && found.rect().width() > row.rect().width() * 0.55) {
            return true;
        }
        if (!found.solid()) {
            return false;
        }
        boolean isTheMedia = media.stream().anyMatch(cell -> found.rect().shareIn(cell.rect()) > 0.9);
        if (isTheMedia) {
            return found.is(Types.EMBED)
                    || found.is(Types.CARD)
                    || found.group().items().size() > 4;
        }
        boolean interactive =
                Set.of(Types.FORM, Types.ACCORDION, Types.TABS, Types.TABLE, Types.EMBED, Types.PRICING, Types.CAROUSEL)
                                .contains(found.type())
                        || found.group().mechanism() == Group.Mechanism.SLIDES;
        // Two points beside a picture are its text, however many pieces they have.
        boolean pair = found.is(Types.ICON_GRID) && found.group().items().size() == 2;
        return interactive
                || media.isEmpty()
                || (!pair && found.atoms() > row.atoms().size() * 0.7);
    }
}
