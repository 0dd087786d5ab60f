package io.sitelift.internal.detect.layout;

import io.sitelift.internal.page.Node;
import java.util.Collection;
import java.util.List;

/** Chooses the elements by which a block is selected. */
public final class Roots {
    private Roots() {}

    /**
     * The outermost nodes that hold the block and none of the foreign elements.
     *
     * @param foreign elements that belong to other components, as a header within a hero does
     */
    public static List<Node> of(Block block, Collection<Node> foreign) {
        List<Node> own = block.atoms().stream().map(Atom::node).toList();
        List<Node> others = foreign.stream()
                .filter(node ->
                        node.shows() && block.contains(node) && own.stream().noneMatch(node::contains))
                .toList();
        Node chosen = null;
        for (Node wrapper : block.wrappers()) {
            if (wrapper.is("body") || others.stream().anyMatch(wrapper::contains)) {
                break;
            }
            chosen = wrapper;
        }
        if (chosen != null) {
            return List.of(chosen);
        }
        if (block.isAtom()) {
            return block.innerRoots();
        }
        return block.children().stream()
                .flatMap(child -> of(child, others).stream())
                .toList();
    }
}
