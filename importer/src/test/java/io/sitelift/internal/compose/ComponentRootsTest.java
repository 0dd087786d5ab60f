package io.sitelift.internal.compose;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.read.ComponentRoots;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.SnapshotNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComponentRootsTest {
    @Test
    void allTheEntriesOfAListGiveWayToTheListAndSomeOfThemDoNot() {
        List<SnapshotNode> nodes = new ArrayList<>(List.of(element(-1, "html"), element(0, "body"), element(1, "ol")));
        for (String words : List.of("Soak", "Drain")) {
            nodes.add(element(2, "li"));
            nodes.add(new SnapshotNode(
                    nodes.size() - 1, SnapshotNode.TEXT, words, Map.of(), null, -1, null, false, false));
        }
        PageTree tree = new PageTree(new Snapshot("", "", "", Viewport.DEFAULT, 100, 100, List.of(), List.of(), nodes));

        assertThat(ComponentRoots.widened(tree.select("li"))).isEqualTo(tree.select("ol"));
        assertThat(ComponentRoots.widened(tree.select("li:first-child"))).isEqualTo(tree.select("li:first-child"));
    }

    private static SnapshotNode element(int parent, String tag) {
        return new SnapshotNode(parent, tag, null, Map.of(), null, -1, null, false, false);
    }
}
