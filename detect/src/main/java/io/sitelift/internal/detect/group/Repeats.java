package io.sitelift.internal.detect.group;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.detect.layout.Lines;
import java.util.ArrayList;
import java.util.List;

/** Finds runs of like blocks. */
public final class Repeats {
    private static final int LOOK_BACK = 3;

    private Repeats() {}

    /** The runs of two or more among neighbours. Dividers and arrows between items belong to the run. */
    public static List<Group> in(List<Block> siblings) {
        List<Group> runs = new ArrayList<>();
        int start = 0;
        int taken = 0;
        while (start < siblings.size()) {
            List<Block> items = new ArrayList<>(List.of(siblings.get(start)));
            int end = start + 1;
            for (int i = end; i < siblings.size() && i <= end + 1; i++) {
                Block next = siblings.get(i);
                if (continues(items, next) || (i == end && isOddOneOut(items, siblings, i))) {
                    items.add(next);
                    end = i + 1;
                } else if (!isSeparator(next) || items.get(0).isAtom()) {
                    break;
                }
            }
            if (items.size() > 1) {
                int first = start;
                while (first > taken && isCellOfRow(siblings.get(first - 1), items)) {
                    items.add(0, siblings.get(--first));
                }
                while (end < siblings.size() && isCellOfRow(siblings.get(end), items)) {
                    items.add(siblings.get(end++));
                }
                runs.add(Group.repeat(siblings.subList(first, end), unfold(items)));
                taken = end;
            }
            start = end;
        }
        return runs;
    }

    /** Whether the block is one more of these items. */
    public static boolean continues(List<Block> items, Block next) {
        return items.subList(Math.max(0, items.size() - LOOK_BACK), items.size()).stream()
                .anyMatch(item -> Likeness.alike(item, next) && fits(item, next));
    }

    private static boolean fits(Block item, Block next) {
        if (item.content().texts().isEmpty()) {
            return Likeness.ratio(item.rect().height(), next.rect().height()) >= 0.25;
        }
        boolean beside = Lines.across(List.of(item, next)) == 2;
        boolean boxedTwins = item.painted() && next.painted() && Likeness.sameness(item, next) >= 0.75;
        // Items that shrink to their content differ in width but not in height.
        boolean shrunk = beside
                && Likeness.sameness(item, next) >= 0.99
                && Likeness.ratio(item.rect().height(), next.rect().height()) >= 0.8;
        boolean listed = !beside
                && Likeness.sameness(item, next) >= 0.99
                && item.frame().x() == next.frame().x();
        return Likeness.sameWidth(item, next) || boxedTwins || shrunk || listed;
    }

    /** One item of a grid may be highlighted or lack its picture: it has the size of the others, and the run goes on. */
    private static boolean isOddOneOut(List<Block> items, List<Block> siblings, int position) {
        Block odd = siblings.get(position);
        Block before = items.get(items.size() - 1);
        boolean goesOn = position + 1 < siblings.size() && continues(items, siblings.get(position + 1));
        return goesOn
                && !before.isAtom()
                && !odd.content().texts().isEmpty()
                && Likeness.ratio(odd.frame().width(), before.frame().width()) >= 0.9
                && Lines.across(List.of(before, odd, siblings.get(position + 1))) >= 2;
    }

    /** An item at the end of a row may be set in another font, and still has the shape of the others. */
    private static boolean isCellOfRow(Block block, List<Block> items) {
        Block model = items.get(0);
        return !model.isAtom()
                && !block.content().texts().isEmpty()
                && Likeness.ratio(block.frame().width(), model.frame().width()) >= 0.95
                && Math.abs(block.frame().y() - model.frame().y()) <= 8
                && (Likeness.ratio(block.atoms().size(), model.atoms().size()) >= 0.6 || opensAlike(block, model))
                && Likeness.ratio(block.content().length() + 60, model.content().length() + 60) >= 0.4
                && (model.content().has(Atom::isGraphic)
                        ? block.content().has(Atom::isGraphic)
                        : block.content().titled()
                                && Likeness.ratio(
                                                block.content().titleSize(),
                                                model.content().titleSize())
                                        >= 0.75)
                && block.content().has(Atom::isLargePicture) == model.content().has(Atom::isLargePicture);
    }

    private static boolean opensAlike(Block one, Block other) {
        return one.content()
                .title()
                .flatMap(title -> other.content()
                        .title()
                        .filter(twin -> title.sameFont(twin)
                                && Math.abs(title.rect().y() - twin.rect().y()) <= 8))
                .isPresent();
    }

    private static boolean isSeparator(Block block) {
        return block.isAtom()
                && (block.content().has(Atom.Kind.RULE)
                        || (block.content().has(Atom::isGraphic)
                                && Math.min(block.rect().width(), block.rect().height()) <= 64)
                        || (block.content().has(Atom.Kind.TEXT)
                                && block.content().title().isEmpty()));
    }

    /** Rows or columns that merely hold the real items give way to them. */
    private static List<Block> unfold(List<Block> items) {
        List<Block> inner = new ArrayList<>();
        Block model = items.stream().filter(Repeats::holdsOnlyItems).findFirst().orElse(null);
        if (model == null) {
            return items;
        }
        for (Block item : items) {
            if (holdsOnlyItems(item)
                    && Likeness.alike(model.children().get(0), item.children().get(0))
                    && (Lines.across(items) > 1
                            || Likeness.sameDesign(
                                    model.children().get(0), item.children().get(0)))) {
                inner.addAll(item.children());
            } else if (Likeness.alike(model.children().get(0), item)
                    && item.painted() == model.children().get(0).painted()
                    && item.atoms().size() < model.atoms().size()) {
                inner.add(item);
            } else {
                return items;
            }
        }
        return unfold(inner);
    }

    private static boolean holdsOnlyItems(Block block) {
        List<Block> parts = block.children();
        return !parts.isEmpty()
                && !block.painted()
                && parts.stream()
                        .allMatch(part -> (!part.isAtom()
                                        || part.painted()
                                        || part.content().has(Atom.Kind.PICTURE))
                                && Likeness.alike(parts.get(0), part)
                                && Likeness.ratio(
                                                part.atoms().size(),
                                                parts.get(0).atoms().size())
                                        >= 0.6);
    }
}
