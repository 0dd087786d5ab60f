package io.sitelift.internal.detect.cut;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.group.Repeats;
import io.sitelift.internal.detect.group.Slides;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.detect.type.Verdict;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Joins neighbours that are one component though the markup parts them: rows of a grid, paragraphs of a text. */
record Joiner(Function<Group, Optional<Found>> namer) {
    private static final int ROW_GAP_PX = 140;
    private static final int BULLET_PX = 48;
    private static final int MANY = 200;
    private static final int FEW = 8;

    List<Found> join(List<Found> pieces) {
        return pieces.size() > MANY ? inHalves(pieces) : inTurn(pieces);
    }

    /** Each joint weighs the whole of what it joins, so thousands of rows must not be added to a grid one by one. */
    private List<Found> inHalves(List<Found> pieces) {
        if (pieces.size() <= FEW) {
            return inTurn(pieces);
        }
        int middle = pieces.size() / 2;
        List<Found> halves = new ArrayList<>(inHalves(pieces.subList(0, middle)));
        halves.addAll(inHalves(pieces.subList(middle, pieces.size())));
        return inTurn(halves);
    }

    private List<Found> inTurn(List<Found> pieces) {
        List<Found> result = new ArrayList<>();
        for (Found piece : pieces) {
            Found next = piece;
            while (!result.isEmpty()) {
                Found last = result.get(result.size() - 1);
                Optional<Found> joined = pair(last, next);
                if (joined.isEmpty()) {
                    break;
                }
                result.remove(result.size() - 1);
                next = new Found(joined.get().verdict(), joined.get().group())
                        .with(last.extras())
                        .with(next.extras());
            }
            result.add(next);
        }
        return result;
    }

    /** The group with one more block, if that is a further item, as the last of a grid often stands in a row of its own. */
    Optional<Found> extend(Found found, Block next) {
        Group group = found.group();
        if (group.mechanism() != Group.Mechanism.REPEAT
                || found.minor()
                || Pins.isPinned(found)
                || next.rect().y() - found.rect().bottom() > ROW_GAP_PX) {
            return Optional.empty();
        }
        Block model = group.shown().get(0);
        boolean further = Repeats.continues(group.shown(), next)
                && Likeness.sameness(model, next) >= 0.75
                && Likeness.ratio(model.rect().width(), next.rect().width()) >= 0.6
                && Likeness.ratio(model.rect().height(), next.rect().height()) >= 0.5
                && model.painted() == next.painted();
        return further
                ? namer.apply(group.and(Group.repeat(List.of(next), List.of(next))))
                        .map(longer -> longer.with(found.extras()))
                : Optional.empty();
    }

    private Optional<Found> pair(Found first, Found second) {
        if (Pins.isPinned(first) || Pins.isPinned(second)) {
            return first.verdict().evidence().equals(second.verdict().evidence())
                            && (Pins.joins(first)
                                    || (first.is(Types.COLUMNS)
                                            && second.rect().y() < first.rect().centreY()))
                    ? Optional.of(asItems(first, second))
                    : Optional.empty();
        }
        Rect above = first.rect();
        Rect below = second.rect();
        if (below.y() - above.bottom() > ROW_GAP_PX) {
            return Optional.empty();
        }
        if (first.is(Types.HEADING) && second.minor() && shareHeading(first, second)) {
            return Optional.of(spanning(first, first, second));
        }
        if (continuesGroup(first, second)) {
            return namer.apply(first.group().and(second.group()));
        }
        if (first.is(second.type())
                && (first.is(Types.STATS)
                        || first.is(Types.ACCORDION)
                        || first.is(Types.PRICING)
                        || first.is(Types.TESTIMONIAL))
                && (first.group().items().isEmpty() || second.group().items().isEmpty())) {
            return Optional.of(asItems(first, second));
        }
        if (first.is(Types.LOGO_STRIP) && second.is(Types.LOGO_STRIP) && below.y() - above.bottom() <= ROW_GAP_PX / 2) {
            return Optional.of(asItems(first, second));
        }
        if (isControlsOf(second, first)) {
            return Optional.of(spanning(first, first, second));
        }
        if (isControlsOf(first, second)
                || (isBullet(first)
                        && (second.is(Types.TEXT) || second.is(Types.HEADING))
                        && below.y() < above.bottom())) {
            return Optional.of(spanning(second, first, second));
        }
        boolean stacked = below.y() >= above.bottom() - 4 && below.x() < above.right() && above.x() < below.right();
        boolean runsOn = first.is(Types.TEXT)
                ? (stacked && below.y() - above.bottom() <= 70)
                        || (below.y() < above.bottom() && below.height() <= 60 && above.height() <= 60)
                : (first.is(Types.BUTTON) || first.is(Types.DOWNLOAD) || (isBullet(first) && isBullet(second)))
                        && below.y() - above.bottom() <= 30;
        return first.is(second.type()) && runsOn ? Optional.of(spanning(first, first, second)) : Optional.empty();
    }

    private static boolean continuesGroup(Found first, Found second) {
        Group one = first.group();
        Group other = second.group();
        if (one.mechanism() != other.mechanism() || first.minor() || second.minor()) {
            return false;
        }
        if (one.mechanism() == Group.Mechanism.FOLDS) {
            return true;
        }
        if (one.mechanism() != Group.Mechanism.REPEAT) {
            return false;
        }
        Block a = one.shown().get(one.shown().size() - 1);
        Block b = other.shown().get(0);
        boolean wordless = a.content().texts().isEmpty();
        return Likeness.alike(a, b)
                && (Likeness.sameDesign(a, b) || Lines.across(List.of(one.block(), other.block())) == 2)
                && (wordless
                        ? first.is(second.type())
                        : Likeness.sameness(a, b) >= 0.75
                                && Likeness.ratio(a.frame().width(), b.frame().width()) >= 0.6);
    }

    private static boolean isControlsOf(Found controls, Found slider) {
        return slider.group().mechanism() == Group.Mechanism.SLIDES
                && (controls.minor() || controls.is(Types.GALLERY) || controls.is(Types.LOGO_STRIP))
                && Slides.isControls(controls.group().block(), slider.rect())
                && controls.rect().shareIn(slider.rect().grown(110)) > 0.5
                && controls.rect().bottom() > slider.rect().y();
    }

    private static boolean isBullet(Found found) {
        return found.is(Types.IMAGE)
                && found.rect().height() <= BULLET_PX
                && found.group().block().atoms().stream().allMatch(atom -> atom.is(Atom.Kind.ICON));
    }

    private static Found spanning(Found main, Found first, Found second) {
        return new Found(
                main.verdict(),
                main.group()
                        .over(Stream.concat(first.group().blocks().stream(), second.group().blocks().stream())
                                .toList()));
    }

    private static Found asItems(Found first, Found second) {
        Verdict verdict = first.verdict();
        return new Found(
                "single".equals(verdict.variant()) && !Pins.isPinned(first) ? verdict.withVariant("grid") : verdict,
                itemised(first.group()).and(itemised(second.group())));
    }

    private static Group itemised(Group group) {
        return group.items().isEmpty() ? Group.repeat(group.blocks(), List.of(group.block())) : group;
    }

    /** Words that are underlined or circled by a drawing are still part of their heading. */
    private static boolean shareHeading(Found first, Found second) {
        return first.group()
                .blocks()
                .get(0)
                .atoms()
                .get(0)
                .node()
                .closest(Node::isHeading)
                .filter(heading ->
                        second.group().block().atoms().stream().allMatch(atom -> heading.contains(atom.node())))
                .isPresent();
    }
}
