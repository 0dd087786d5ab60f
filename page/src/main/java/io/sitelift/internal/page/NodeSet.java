package io.sitelift.internal.page;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Nodes of one page, with quick answers on what lies inside what, however many they are. */
public final class NodeSet {
    private final NavigableSet<Integer> indexes = new TreeSet<>();

    public NodeSet(Collection<Node> nodes) {
        nodes.forEach(node -> indexes.add(node.index()));
    }

    public boolean has(Node node) {
        return indexes.contains(node.index());
    }

    /** Whether one of them is the node or lies around it. */
    public boolean covers(Node node) {
        return !indexes.isEmpty() && node.closest(this::has).isPresent();
    }

    /** Whether one of them is the node or lies inside it. */
    public boolean anyWithin(Node node) {
        Integer next = indexes.ceiling(node.index());
        return next != null && next <= node.last();
    }
}
