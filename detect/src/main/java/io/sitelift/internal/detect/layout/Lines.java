package io.sitelift.internal.detect.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** How blocks are arranged: in lines from the top down, and within a line in cells from the left. */
public final class Lines {
    private static final double TOUCHING = 0.3;

    private Lines() {}

    /** Each line holds the blocks that stand beside one another. */
    public static List<List<Block>> of(List<Block> blocks) {
        return cluster(blocks, block -> block.rect().y(), block -> block.rect().bottom());
    }

    /** The blocks of a line as columns. Blocks above one another share a cell. */
    public static List<Block> cells(List<Block> line) {
        return cluster(line, block -> block.rect().x(), block -> block.rect().right()).stream()
                .map(Block::of)
                .toList();
    }

    /** The block's columns; fewer than two unless all of its children stand in one line. */
    public static List<Block> columns(Block block) {
        return !block.isAtom() && of(block.children()).size() == 1 ? cells(block.children()) : List.of();
    }

    /** The most blocks that stand beside one another. */
    public static int across(List<Block> blocks) {
        return of(blocks).stream().mapToInt(line -> cells(line).size()).max().orElse(0);
    }

    private static List<List<Block>> cluster(List<Block> blocks, ToIntFunction<Block> start, ToIntFunction<Block> end) {
        Map<Block, Integer> clusterOf = new HashMap<>();
        List<List<Block>> clusters = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (Block block :
                blocks.stream().sorted(Comparator.comparingInt(start)).toList()) {
            int first = start.applyAsInt(block);
            int last = end.applyAsInt(block);
            if (clusters.isEmpty() || Math.min(to, last) - first <= TOUCHING * Math.min(to - from, last - first)) {
                clusters.add(new ArrayList<>());
                from = first;
                to = last;
            }
            to = Math.max(to, last);
            clusterOf.put(block, clusters.size() - 1);
        }
        blocks.forEach(block -> clusters.get(clusterOf.getOrDefault(block, 0)).add(block));
        return clusters;
    }
}
