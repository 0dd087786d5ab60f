package io.sitelift.internal.detect.cut;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.HeroDetector;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Rect;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the band that opens the content. */
public record HeroFinder(Cutter cutter, PageMeasures stage, Pins pins) {
    private static final int LEAD_IN_PX = 130;
    private static final Set<String> WELCOME =
            Set.of(Types.FORM, Types.VIDEO, Types.STATS, Types.CAROUSEL, Types.GALLERY, Types.TESTIMONIAL);

    /** Goes down from the whole content into its first part, and takes the largest piece that makes a hero. */
    public Optional<Found> in(Block root) {
        return pins.ofType(Types.HERO).isEmpty() ? within(root, Optional.empty()) : Optional.empty();
    }

    private Optional<Found> within(Block block, Optional<Block> band) {
        Optional<Found> whole = isOneBand(block) ? weigh(block, band) : Optional.empty();
        if (whole.isPresent() || block.isAtom()) {
            return whole;
        }
        Optional<Block> behind =
                block.painted() && block.rect().height() <= stage.screen() * 1.7 ? Optional.of(block) : band;
        List<Block> lines = Lines.of(block.children()).stream().map(Block::of).toList();
        if (lines.size() == 1) {
            // Beside a sidebar, or with parts that lie over one another, the hero is in the largest.
            return within(
                    Collections.max(
                            block.children(),
                            Comparator.comparingLong(part -> part.rect().area())),
                    behind);
        }
        for (int first = 0;
                first < lines.size()
                        && lines.get(first).rect().y()
                                <= block.rect().y() + LEAD_IN_PX + (first == 0 ? stage.screen() : 0);
                first++) {
            Optional<Found> found = startingAt(lines, first, behind);
            if (found.isPresent()
                    || lines.get(first).rect().height() > LEAD_IN_PX
                    || lines.get(first).content().has(stage::isHeadline)) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A headline, its text and its button may be bare siblings of all that follows. */
    private Optional<Found> startingAt(List<Block> lines, int first, Optional<Block> band) {
        int end = first + 1;
        boolean bare = !lines.get(first).painted()
                && lines.get(first).atoms().size() <= 3
                && !lines.get(first).content().has(Atom::isLargePicture);
        while (bare && end < lines.size() && continuesOpening(Block.of(lines.subList(first, end)), lines.get(end))) {
            end++;
        }
        Block run = Block.of(lines.subList(first, end));
        Optional<Found> found = end > first + 1
                        && isOneBand(run)
                        && (band.isPresent() || run.content().has(Atom.Kind.BUTTON))
                ? weigh(run, band)
                : Optional.empty();
        return found.or(() -> within(lines.get(first), band));
    }

    private boolean continuesOpening(Block opening, Block next) {
        return !next.painted()
                && next.atoms().size() <= 4
                && next.rect().y() - opening.rect().bottom() <= 90
                && opening.content().length() + next.content().length() <= 450
                && !(opening.content().has(stage::isHeadline) && next.content().has(stage::isHeadline));
    }

    private Optional<Found> weigh(Block block, Optional<Block> band) {
        Group structure = cutter.structure(block);
        boolean slider = structure.mechanism() == Group.Mechanism.SLIDES
                && structure.shown().stream()
                        .anyMatch(slide -> slide.rect().width() >= block.rect().width() * 0.4
                                || structure.shown().size() == 1);
        Block judged = band.filter(outer -> !block.painted()).map(block::on).orElse(block);
        Group group = slider ? structure : Group.whole(judged);
        return HeroDetector.name(cutter.candidate(group))
                .map(verdict -> new Found(verdict, slider ? structure : Group.whole(block)));
    }

    /** Whether the block is the opening band and no more: no second section, and no group that stands by itself. */
    private boolean isOneBand(Block block) {
        if (pins.within(block)) {
            return false;
        }
        List<Found> pieces = cutter.cut(block);
        Content content = block.content();
        if (pieces.size() == 1 && pieces.get(0).group().mechanism() == Group.Mechanism.SLIDES) {
            return pieces.get(0).group().shown().size() <= 3;
        }
        Rect title = content.title().map(Atom::rect).orElse(Rect.NONE);
        for (Found piece : pieces) {
            boolean small = piece.atoms() <= 9
                    && piece.rect().height() <= 160
                    && piece.rect().width() <= stage.content().width() * 0.62;
            boolean beside = piece.rect().y() < title.bottom()
                    && !title.intersection(piece.rect()).hasArea();
            boolean inset = block.surface().pictured()
                    && block.rect().height() <= stage.screen() * 1.15
                    && piece.rect().width() <= stage.content().width() * 0.5
                    && pieces.size() > 1;
            if (piece.is(Types.FORM)
                    && !beside
                    && piece.group().block().content().count(Atom.Kind.FIELD) >= 4
                    && piece.rect().height() > 250) {
                return false;
            }
            if (piece.solid()
                    && !inset
                    && !small
                    && !beside
                    && !(WELCOME.contains(piece.type())
                            && pieces.size() > 1
                            && (block.painted() || piece.is(Types.VIDEO)))) {
                return false;
            }
        }
        List<Block> lines = Lines.of(block.children()).stream().map(Block::of).toList();
        boolean twoBands = lines.size() > 1
                && lines.stream()
                        .anyMatch(line -> line.painted()
                                && line.rect().width() >= stage.content().width() * 0.95
                                && line.rect().height() >= 70
                                && !line.isAtom());
        boolean oneScreen = block.surface().pictured() && block.rect().height() <= stage.screen() * 1.15;
        boolean twoSections = (!oneScreen
                        && lines.stream()
                                        .filter(line -> line.content().has(stage::isHeadline)
                                                && line.content().texts().size() > 1)
                                        .count()
                                > 1)
                || (!block.painted()
                        && lines.stream()
                                        .filter(line -> stage.spans(line)
                                                && line.rect().height() >= 150
                                                && line.content().length() > 0)
                                        .count()
                                > 1);
        return !twoBands && !twoSections;
    }
}
