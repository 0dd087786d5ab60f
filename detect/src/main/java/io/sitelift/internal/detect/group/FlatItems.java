package io.sitelift.internal.detect.group;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds items that no element wraps, where pictures, titles and texts are all siblings. */
public final class FlatItems {
    private FlatItems() {}

    /** Lines with the same columns but unlike content, such as pictures over titles over texts, become one line of items. */
    public static List<Block> stackColumns(List<Block> siblings) {
        List<List<Block>> lines = Lines.of(siblings);
        List<Block> result = new ArrayList<>();
        for (int i = 0; i < lines.size(); ) {
            List<List<Block>> stack = new ArrayList<>(List.of(cellsOf(lines.get(i))));
            while (i + stack.size() < lines.size() && continuesColumns(stack, cellsOf(lines.get(i + stack.size())))) {
                stack.add(cellsOf(lines.get(i + stack.size())));
            }
            if (stack.size() == 1) {
                result.addAll(
                        lines.get(i).size() > 2
                                        && Lines.cells(lines.get(i)).size() > 1
                                        && lines.get(i).stream()
                                                .anyMatch(
                                                        block -> block.content().has(Atom.Kind.TEXT))
                                        && lines.get(i).stream().allMatch(Block::isAtom)
                                ? Lines.cells(lines.get(i))
                                : lines.get(i));
            } else {
                IntStream.range(0, stack.get(0).size())
                        .forEach(column -> result.add(Block.of(
                                stack.stream().map(line -> line.get(column)).toList())));
            }
            i += stack.size();
        }
        return result;
    }

    /** Runs such as date, text, date, text: each entry starts at a block in the font of the first. */
    public static List<Group> entries(List<Block> siblings) {
        List<Group> groups = new ArrayList<>();
        // A run that fails for a bare title would fail again from each title before that one.
        BitSet hopeless = new BitSet();
        for (int start = 0; start < siblings.size(); start++) {
            if (hopeless.get(start) || !isEntryTitle(siblings.get(start))) {
                continue;
            }
            Atom first = siblings.get(start).atoms().get(0);
            List<List<Block>> entries = new ArrayList<>();
            List<Integer> titles = new ArrayList<>();
            int end = start;
            for (; end < siblings.size(); end++) {
                Block block = siblings.get(end);
                if (isEntryTitle(block) && block.atoms().get(0).sameFont(first)) {
                    entries.add(new ArrayList<>());
                    titles.add(end);
                } else if (block.content().has(atom -> atom.is(Atom.Kind.TEXT) && !first.outranks(atom))) {
                    break;
                }
                entries.get(entries.size() - 1).add(block);
            }
            int lastBare = IntStream.range(0, entries.size())
                    .filter(entry -> entries.get(entry).size() == 1)
                    .max()
                    .orElse(-1);
            titles.subList(0, lastBare + 1).forEach(hopeless::set);
            if (entries.size() >= 3 && lastBare < 0) {
                groups.add(Group.repeat(
                        siblings.subList(start, end),
                        entries.stream().map(Block::of).toList()));
                start = end - 1;
            }
        }
        return groups;
    }

    private static boolean isEntryTitle(Block block) {
        return block.isAtom()
                && block.content()
                        .has(atom -> atom.is(Atom.Kind.TEXT)
                                && atom.length() <= 120
                                && (Words.startsWithDate(atom.text())
                                        || (atom.node().style().bold()
                                                && Words.ordinal(atom.text()).isPresent()
                                                && Character.isLetter(
                                                        atom.text().charAt(0)))
                                        || (atom.inHeading() && atom.linked())));
    }

    private static List<Block> cellsOf(List<Block> line) {
        return line.size() > 1 ? Lines.cells(line) : line.get(0).painted() ? List.of() : Lines.columns(line.get(0));
    }

    private static boolean continuesColumns(List<List<Block>> stack, List<Block> cells) {
        List<Block> top = stack.get(0);
        List<Block> above = stack.get(stack.size() - 1);
        if (cells.size() < 2
                || cells.size() != top.size()
                || !isUniform(top)
                || !isUniform(cells)
                || Likeness.alike(top.get(0), cells.get(0))) {
            return false;
        }
        // Whole items need nothing from the line below.
        if (top.get(0).content().titled()
                || (top.get(0).content().has(Atom::isGraphic)
                        && top.get(0).content().length() > 0)
                || cells.get(0).content().has(Atom.Kind.PICTURE)) {
            return false;
        }
        return IntStream.range(0, cells.size()).allMatch(column -> {
            Rect upper = above.get(column).rect();
            Rect lower = cells.get(column).rect();
            boolean aligned =
                    Math.abs(upper.x() - lower.x()) <= 24 || Math.abs(upper.centreX() - lower.centreX()) <= 24;
            return aligned && lower.y() - upper.bottom() <= 110;
        });
    }

    private static boolean isUniform(List<Block> cells) {
        return cells.stream().allMatch(cell -> Likeness.alike(cells.get(0), cell));
    }
}
