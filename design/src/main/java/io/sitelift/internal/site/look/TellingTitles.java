package io.sitelift.internal.site.look;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.NodeKeys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows which headings can name a look. One whose place holds other words elsewhere would mislead on all pages but its own. */
public final class TellingTitles {
    private static final int MOST_WORDINGS = 1;

    private final Map<Long, Set<String>> wordings = new HashMap<>();

    /** Call it for every page, before any look is named. */
    public void count(PageTree tree, NodeKeys keys) {
        for (Node heading : tree.body().subtree()) {
            if (heading.isHeading()) {
                Set<String> seen = wordings.computeIfAbsent(keys.exact(heading), first -> new HashSet<>());
                if (seen.size() <= MOST_WORDINGS) {
                    seen.add(heading.text());
                }
            }
        }
    }

    /** The topic of the first heading among the slots; empty if there is none, or if it tells nothing. */
    public String topicOf(List<Sketch> slots, NodeKeys keys) {
        Optional<Sketch> title = slots.stream()
                .filter(slot -> SlotKinds.isHeading(slot.kind()) && slot.node().isPresent())
                .findFirst();
        boolean varies = title.flatMap(Sketch::node)
                .flatMap(node -> node.closest(Node::isHeading))
                .filter(heading ->
                        wordings.getOrDefault(keys.exact(heading), Set.of()).size() > MOST_WORDINGS)
                .isPresent();
        return varies
                ? ""
                : title.map(slot -> LookNames.topic(slot.flows().get(0).words()))
                        .orElse("");
    }
}
