package io.sitelift.internal.detect.cut;

import io.sitelift.internal.detect.group.FlatItems;
import io.sitelift.internal.detect.group.Folds;
import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.group.Repeats;
import io.sitelift.internal.detect.group.Slides;
import io.sitelift.internal.detect.group.Tabs;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.type.Candidate;
import io.sitelift.internal.detect.type.DefaultContent;
import io.sitelift.internal.detect.type.Detectors;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Pin;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Cuts blocks into components: a block is one if a detector says so, and else falls into its groups and lines. */
public final class Cutter {
    private static final int INTRO_GAP_PX = 90;
    private static final Set<String> MADE_OF_ITEMS = Set.of(
            Types.CAROUSEL,
            Types.CARD,
            Types.ICON_GRID,
            Types.GALLERY,
            Types.LOGO_STRIP,
            Types.STATS,
            Types.PRICING,
            Types.TIMELINE);

    private final PageMeasures stage;
    private final PageHints hints;
    private final Slides slides;
    private final Tabs tabs;
    private final Pins pins;
    private final Deadline deadline;
    private final Joiner joiner = new Joiner(this::name);
    private final Map<Block, List<Found>> cuts = new HashMap<>();
    private final Map<Block, List<Found>> insides = new HashMap<>();

    public Cutter(PageTree page, PageMeasures stage, PageHints hints, Pins pins, Deadline deadline) {
        this.deadline = deadline;
        this.stage = stage;
        this.hints = hints;
        this.pins = pins;
        slides = new Slides(hints);
        tabs = new Tabs(page);
    }

    public List<Found> cut(Block block) {
        List<Found> known = cuts.get(block);
        if (known == null) {
            known = decorated(block, asOne(block).map(List::of).orElseGet(() -> inside(block)));
            cuts.put(block, known);
        }
        return known;
    }

    public Candidate candidate(Group group) {
        deadline.check();
        return new Candidate(group, stage, hints, this::inside);
    }

    /** The block as a group: the one that fills it, so that its items are known, or else the block as a whole. */
    public Group structure(Block block) {
        return slides.of(block)
                .or(() -> inside(block).stream()
                        .filter(found -> !found.group().items().isEmpty()
                                && found.atoms() * 2 >= block.atoms().size())
                        .findFirst()
                        .map(found -> found.group().over(List.of(block))))
                .orElse(Group.whole(block));
    }

    private Optional<Found> asOne(Block block) {
        Optional<Pin> pin = pins.on(block);
        if (pin.isPresent()) {
            Group group = withItems(structure(block), block, pin.get().type());
            return Optional.of(
                    new Found(pin.get().verdict(Detectors.variant(pin.get().type(), candidate(group))), group));
        }
        if (pins.within(block)) {
            return Optional.empty();
        }
        return slides.of(block)
                .flatMap(this::name)
                .or(() -> name(Group.whole(block)))
                .or(() -> Folds.in(List.of(block)).stream().findFirst().flatMap(this::name));
    }

    /** A rule that names a type made of items outranks the detectors' doubts about its like blocks. */
    private static Group withItems(Group found, Block block, String type) {
        if (!found.items().isEmpty() || !MADE_OF_ITEMS.contains(type)) {
            return found;
        }
        return block.descendants()
                .flatMap(part -> Repeats.in(part.children()).stream())
                .filter(run -> run.block().atoms().size() * 2 >= block.atoms().size())
                .findFirst()
                .map(run -> run.over(List.of(block)))
                .orElse(found);
    }

    private Optional<Found> name(Group group) {
        return Detectors.name(candidate(group)).map(verdict -> new Found(verdict, group));
    }

    private List<Found> inside(Block block) {
        List<Found> known = insides.get(block);
        if (known == null) {
            known = block.isAtom()
                    ? List.of(new Found(DefaultContent.name(block.atoms().get(0), stage), Group.whole(block)))
                    : joiner.join(withoutIntros(cutChildren(block)));
            insides.put(block, known);
        }
        return known;
    }

    /** A heading with a button is no banner where it introduces the group right below it. */
    private List<Found> withoutIntros(List<Found> pieces) {
        List<Found> result = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Found piece = pieces.get(i);
            Block block = piece.group().block();
            boolean intro = piece.is(Types.BANNER)
                    && !block.painted()
                    && !Pins.isPinned(piece)
                    && i + 1 < pieces.size()
                    && !pieces.get(i + 1).group().items().isEmpty()
                    && pieces.get(i + 1).rect().y() - piece.rect().bottom()
                            <= INTRO_GAP_PX
                                    * (block.content().has(text -> text.length() > 60 && !stage.isHeading(text))
                                            ? 1
                                            : 2);
            result.addAll(intro ? decorated(block, inside(block)) : List.of(piece));
        }
        return result;
    }

    private List<Found> cutChildren(Block parent) {
        List<Block> siblings = FlatItems.stackColumns(parent.children());
        Map<Block, Found> grouped = new HashMap<>();
        List<Function<List<Block>, List<Group>>> finders =
                List.of(tabs::in, Folds::in, Repeats::in, FlatItems::entries);
        for (Function<List<Block>, List<Group>> finder : finders) {
            for (List<Block> free : stretches(siblings, block -> !grouped.containsKey(block) && !pins.within(block))) {
                finder.apply(free).stream()
                        .filter(this::hasPlainItems)
                        .map(group -> group.blocks().size() == siblings.size()
                                        && !parent.wrappers().isEmpty()
                                ? new Claim(group, group.over(List.of(parent)))
                                : new Claim(group, group))
                        .forEach(claim -> name(claim.named())
                                .ifPresent(
                                        found -> claim.group().blocks().forEach(block -> grouped.put(block, found))));
            }
        }
        List<Found> result = new ArrayList<>();
        List<Block> loose = new ArrayList<>();
        for (Block block : siblings) {
            Found group = grouped.get(block);
            if (group == null) {
                loose.add(block);
            } else if (!loose.isEmpty()
                    || result.isEmpty()
                    || !result.get(result.size() - 1).equals(group)) {
                cutLines(loose, siblings.size(), result);
                loose.clear();
                result.add(group);
            }
        }
        cutLines(loose, siblings.size(), result);
        return result;
    }

    private void cutLines(List<Block> blocks, int siblings, List<Found> result) {
        for (List<Block> line : Lines.of(blocks)) {
            List<Block> parts = line.size() < siblings ? List.of(Block.of(line)) : Lines.cells(line);
            // Blocks that lie over one another make a single cell, which would be the parent again.
            (parts.size() == 1 && line.size() == siblings ? line : parts).forEach(part -> append(result, part));
        }
    }

    private void append(List<Found> result, Block part) {
        Optional<Found> longer = result.isEmpty() || pins.within(part)
                ? Optional.empty()
                : joiner.extend(result.get(result.size() - 1), part);
        if (longer.isPresent()) {
            result.set(result.size() - 1, longer.get());
        } else {
            result.addAll(cut(part));
        }
    }

    /** Like sections are no items: what they hold are components in their own right. */
    private boolean hasPlainItems(Group group) {
        if (group.mechanism() != Group.Mechanism.REPEAT) {
            return true;
        }
        long holders = group.shown().stream()
                .filter(item -> cut(item).stream().anyMatch(found -> fills(found, item)))
                .count();
        return holders * 2 < group.shown().size();
    }

    private static boolean fills(Found found, Block item) {
        if (found.is(Types.VIDEO) || found.is(Types.EMBED)) {
            return found.group().block().content().has(Atom.Kind.FRAME);
        }
        if (found.is(Types.FORM)) {
            return !item.content().has(Atom::isLargePicture)
                    && !Words.hasPrice(item.content().text());
        }
        boolean several = !found.group().items().isEmpty() || found.is(Types.TABLE);
        boolean narrow = item.rect().width() < 480
                && found.atoms() < item.atoms().size()
                && (item.painted() || item.content().has(Atom::isLargePicture));
        return found.solid()
                && several
                && !narrow
                && found.atoms() * 2 >= item.atoms().size();
    }

    /** A band's backdrop goes with the running content on it, or else with its first component. */
    private static List<Found> decorated(Block block, List<Found> found) {
        if (block.decoration().isEmpty()) {
            return found;
        }
        List<Found> result = new ArrayList<>(found);
        int bearer = IntStream.range(0, found.size())
                .filter(i -> found.get(i).minor())
                .findFirst()
                .orElse(0);
        result.set(bearer, found.get(bearer).with(block.decoration()));
        return result;
    }

    private static List<List<Block>> stretches(List<Block> blocks, Predicate<Block> free) {
        List<List<Block>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        for (Block block : blocks) {
            if (free.test(block)) {
                stretches.get(stretches.size() - 1).add(block);
            } else if (!stretches.get(stretches.size() - 1).isEmpty()) {
                stretches.add(new ArrayList<>());
            }
        }
        return stretches;
    }

    /** A group, and the same in its parent's name where it fills the parent, whose elements may carry hints. */
    private record Claim(Group group, Group named) {}
}
