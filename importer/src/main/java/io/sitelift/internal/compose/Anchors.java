package io.sitelift.internal.compose;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.read.Passage;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the heading that stands in for each id of a page. */
final class Anchors {
    /** So much may lie between a marker and its heading, as a picture and a line above the heading do. */
    private static final int NEAR_PX = 200;

    private Anchors() {}

    static Map<String, Draft.Anchor> of(PageTree tree, List<SectionPart> stretches, List<Passage> read) {
        IdentityHashMap<Flow, Node> origins = new IdentityHashMap<>();
        read.forEach(passage -> origins.put(passage.flow(), passage.node()));
        List<Flow.Heading> headings = HeadingIds.headings(
                        stretches.stream().flatMap(stretch -> stretch.flows().stream()))
                .toList();
        TreeMap<Integer, Integer> byPlace = new TreeMap<>();
        for (int i = 0; i < headings.size(); i++) {
            Node origin = origins.get(headings.get(i));
            if (origin != null) {
                byPlace.put(origin.closest(Node::isHeading).orElse(origin).index(), i);
            }
        }
        Map<String, Draft.Anchor> anchors = new HashMap<>();
        for (Node node : tree.nodes()) {
            Stream.of(node.attribute("id"), node.is("a") ? node.attribute("name") : "")
                    .filter(id -> !id.isEmpty())
                    .forEach(id -> landing(node, byPlace, tree).ifPresent(anchor -> anchors.putIfAbsent(id, anchor)));
        }
        return anchors;
    }

    private static Optional<Draft.Anchor> landing(Node marker, NavigableMap<Integer, Integer> headings, PageTree tree) {
        Node target = marker.closest(Node::isHeading).orElse(marker);
        Map.Entry<Integer, Integer> next = headings.ceilingEntry(target.index());
        if (next != null) {
            boolean nothingBetween = tree.nodes().subList(target.index(), next.getKey()).stream()
                    .noneMatch(node -> node.isText() && node.shows());
            boolean near = target.leaves() == 0
                    && target.laidOut()
                    && Math.abs(tree.nodes().get(next.getKey()).box().y()
                                    - target.box().y())
                            <= NEAR_PX;
            if (next.getKey() <= target.last() || near || (nothingBetween && target.leaves() == 0)) {
                return Optional.of(new Draft.Anchor(next.getValue(), true));
            }
        }
        return Optional.ofNullable(headings.floorEntry(target.index()))
                .map(before -> new Draft.Anchor(before.getValue(), false));
    }
}
