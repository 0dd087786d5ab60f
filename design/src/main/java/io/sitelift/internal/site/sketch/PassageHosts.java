package io.sitelift.internal.site.sketch;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the element whose box each passage takes over. */
final class PassageHosts {
    private final NavigableMap<Integer, List<Passage>> readAt = new TreeMap<>();
    private final BoxStyles styles;

    /**
     * Where a passage stood.
     *
     * @param nodes all that it replaces
     * @param boxed whether that is one element with a box of its own, and not bare text between other things
     */
    record Host(List<Node> nodes, boolean boxed) {
        Node first() {
            return nodes.get(0);
        }
    }

    PassageHosts(List<Passage> passages, BoxStyles styles) {
        this.styles = styles;
        for (Passage passage : passages) {
            passage.parts()
                    .forEach(part -> readAt.computeIfAbsent(part.index(), first -> new ArrayList<>())
                            .add(passage));
        }
    }

    boolean holdsContent(Node node) {
        return !within(node).isEmpty();
    }

    /** Whether all content in the node is of these passages. */
    boolean holdsOnly(Node node, List<Passage> own) {
        return within(node).values().stream()
                .flatMap(List::stream)
                .allMatch(passage -> own.stream().anyMatch(one -> one.parts().equals(passage.parts())));
    }

    Host of(Passage passage) {
        List<Passage> own = List.of(passage);
        Node last = passage.parts().get(passage.parts().size() - 1);
        Node host = passage.parts()
                .get(0)
                .closest(node -> node.isElement() && node.contains(last))
                .orElseThrow();
        if (!holdsOnly(host, own)) {
            return new Host(
                    passage.parts().stream()
                            .map(part -> outermost(part, own))
                            .distinct()
                            .toList(),
                    false);
        }
        if (SlotKinds.isButton(SlotKinds.of(passage.flow()))) {
            Optional<Node> link = host.closest(SourcePage::leadsSomewhere).filter(node -> holdsOnly(node, own));
            if (link.isPresent()) {
                return new Host(List.of(painted(link.get(), host)), true);
            }
        }
        while (runsInLine(host) && host.parent() != null && holdsOnly(Objects.requireNonNull(host.parent()), own)) {
            host = Objects.requireNonNull(host.parent());
        }
        return new Host(List.of(host), !runsInLine(host));
    }

    /** The outermost element around the node, or itself, that holds no other content. */
    Node outermost(Node node, List<Passage> own) {
        Node outer = node;
        for (Node above = node.parent();
                above != null && !above.is("body") && holdsOnly(above, own);
                above = above.parent()) {
            outer = above;
        }
        return outer;
    }

    /** The element of a link that is drawn as the button. */
    private Node painted(Node link, Node inner) {
        Node found = link;
        for (Node node = inner; node != null && link.contains(node); node = node.parent()) {
            found = styles.look(node).own().desktop().paints() ? node : found;
        }
        return found;
    }

    private boolean runsInLine(Node node) {
        Css css = styles.look(node).own().desktop();
        return node.is("svg")
                ? css.inlineLevel()
                : css.is("display", "inline", "contents") && !css.paints() && !css.hasAny(PropertyGroups.PADDINGS);
    }

    private SortedMap<Integer, List<Passage>> within(Node node) {
        return readAt.subMap(node.index(), node.last() + 1);
    }
}
