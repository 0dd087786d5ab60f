package io.sitelift.internal.detect.anatomy;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.NodeSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What belongs to which item of one component, indexed so that thousands of items take no search each. */
final class Members {
    private final List<Atom> atoms;
    private final NavigableMap<Integer, List<Integer>> atomsAtNode = new TreeMap<>();
    private final Map<Atom, Rect> boxOpenedBy = new HashMap<>();
    private final NodeSet itemNodes;
    private final NodeSet roots;

    Members(Group group) {
        atoms = group.block().atoms();
        for (int i = 0; i < atoms.size(); i++) {
            atomsAtNode
                    .computeIfAbsent(atoms.get(i).node().index(), index -> new ArrayList<>())
                    .add(i);
        }
        group.shown().forEach(item -> boxOpenedBy.merge(item.atoms().get(0), item.rect(), Rect::union));
        itemNodes = new NodeSet(
                group.items().stream().flatMap(item -> item.nodes().stream()).toList());
        roots = new NodeSet(
                group.blocks().stream().flatMap(block -> block.roots().stream()).toList());
    }

    /** The atoms inside these nodes, in the component's order. */
    List<Atom> atomsIn(List<Node> nodes) {
        Set<Integer> positions = new TreeSet<>();
        for (Node node : nodes) {
            atomsAtNode.subMap(node.index(), true, node.last(), true).values().forEach(positions::addAll);
        }
        return positions.stream().map(atoms::get).toList();
    }

    /** The box around an item's atoms, with the background that the item has. */
    Rect area(List<Atom> shown) {
        return Stream.concat(
                        shown.stream().map(Atom::rect),
                        shown.stream().map(boxOpenedBy::get).filter(Objects::nonNull))
                .reduce(Rect.NONE, Rect::union);
    }

    /** A list within the component, as opposed to the list that its items may be. */
    boolean isInList(Atom atom) {
        return atom.node()
                .closest(node -> node.is("li"))
                .filter(entry -> !isItem(entry) && (roots.covers(entry) || !entry.shows()))
                .isPresent();
    }

    private boolean isItem(Node entry) {
        return itemNodes.anyWithin(entry)
                || entry.within(above -> itemNodes.has(above) && above.leaves() == entry.leaves());
    }
}
