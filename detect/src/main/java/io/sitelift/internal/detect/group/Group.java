package io.sitelift.internal.detect.group;

import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.page.Node;
import java.util.List;
import java.util.stream.Stream;

/**
 * Neighbouring blocks that may be one component.
 *
 * @param blocks what it takes up of the page
 * @param shown its items that are on show
 * @param items all of its items, hidden ones too
 */
public record Group(Mechanism mechanism, List<Block> blocks, List<Block> shown, List<Item> items) {
    /** What holds a group together. */
    public enum Mechanism {
        /** Nothing: it is one block, judged as a whole. */
        WHOLE,
        REPEAT,
        SLIDES,
        TABS,
        FOLDS
    }

    /** One repeated item. A tab is two nodes: its label and its panel. */
    public record Item(List<Node> nodes) {}

    public static Group whole(Block block) {
        return new Group(Mechanism.WHOLE, List.of(block), List.of(), List.of());
    }

    public static Group repeat(List<Block> blocks, List<Block> items) {
        return new Group(
                Mechanism.REPEAT,
                blocks,
                items,
                items.stream().map(item -> new Item(item.roots())).toList());
    }

    public Block block() {
        return Block.of(blocks);
    }

    /** This group and the one that continues it. */
    public Group and(Group next) {
        return new Group(mechanism, both(blocks, next.blocks), both(shown, next.shown), both(items, next.items));
    }

    /** The same items with other blocks around them, such as a slider's arrows. */
    public Group over(List<Block> wider) {
        return new Group(mechanism, wider, shown, items);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
