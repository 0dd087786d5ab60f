package io.sitelift.internal.site.style;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The look of each element of one page. */
public final class PageStyles {
    private final PageTree tree;
    private final Function<Node, Optional<NodeLook>> known;
    private final Set<Device> madeUp;
    private final Map<Node, NodeLook> looks = new HashMap<>();
    private int guessed;

    PageStyles(PageTree tree, Function<Node, Optional<NodeLook>> known, Set<Device> madeUp) {
        this.tree = tree;
        this.known = known;
        this.madeUp = madeUp;
    }

    public PageTree tree() {
        return tree;
    }

    /** Text has its parent's. */
    public NodeLook of(Node node) {
        Node element = node.closest(Node::isElement).orElse(node);
        return looks.computeIfAbsent(
                element,
                first -> known.apply(element).orElseGet(() -> {
                    guessed += element.shows() ? 1 : 0;
                    return NodeLook.guessed(element);
                }));
    }

    /** Whether the page has no layout of its own there, so that its boxes say nothing. */
    public boolean isMadeUp(Device device) {
        return madeUp.contains(device);
    }

    /** How many elements on show have been asked for that no full record knows. */
    public int guessed() {
        return guessed;
    }
}
