package io.sitelift.internal.site.style;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the same elements in two records of a page, between which scripts may have added and removed some. */
final class NodeTwins {
    private static final long MOST_COMPARISONS = 250_000;

    private final Map<Node, Node> twins = new HashMap<>();

    private NodeTwins() {}

    static Map<Node, Node> of(PageTree one, PageTree other) {
        NodeTwins found = new NodeTwins();
        found.pair(one.nodes().get(0), other.nodes().get(0));
        return found.twins;
    }

    private void pair(Node one, Node other) {
        twins.put(one, other);
        List<Node> ours = one.children().stream().filter(Node::isElement).toList();
        List<Node> theirs = other.children().stream().filter(Node::isElement).toList();
        if ((long) ours.size() * theirs.size() > MOST_COMPARISONS) {
            for (int i = 0;
                    i < Math.min(ours.size(), theirs.size())
                            && ours.get(i).is(theirs.get(i).name());
                    i++) {
                pair(ours.get(i), theirs.get(i));
            }
        } else {
            align(ours, theirs);
        }
    }

    /** The pairing that keeps the order and has most in common. */
    private void align(List<Node> ours, List<Node> theirs) {
        int[][] best = new int[ours.size() + 1][theirs.size() + 1];
        for (int i = ours.size() - 1; i >= 0; i--) {
            for (int j = theirs.size() - 1; j >= 0; j--) {
                best[i][j] = Math.max(
                        best[i + 1][j + 1] + kinship(ours.get(i), theirs.get(j)),
                        Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        int i = 0;
        int j = 0;
        while (i < ours.size() && j < theirs.size()) {
            int kinship = kinship(ours.get(i), theirs.get(j));
            if (kinship > 0 && best[i][j] == best[i + 1][j + 1] + kinship) {
                pair(ours.get(i++), theirs.get(j++));
            } else if (best[i][j] == best[i + 1][j]) {
                i++;
            } else {
                j++;
            }
        }
    }

    private static int kinship(Node one, Node other) {
        if (!one.is(other.name())) {
            return 0;
        }
        boolean sameContent = one.characters() == other.characters() && one.leaves() == other.leaves();
        return 1 + (one.attribute("class").equals(other.attribute("class")) ? 2 : 0) + (sameContent ? 2 : 0);
    }
}
