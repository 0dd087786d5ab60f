package io.sitelift.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

/** The general engine goes by what a page shows. */
@Tag("browser")
class MarkupIndependenceTest {
    /** Elements whose children HTML does not let one wrap. */
    private static final Set<String> STRICT =
            Set.of("html", "ul", "ol", "table", "tbody", "tr", "details", "select", "svg", "p", "figure");

    @Provide
    Arbitrary<String> pages() {
        return Arbitraries.of(FixturePages.names().stream()
                .filter(name -> !name.startsWith("profile-"))
                .toList());
    }

    @Property(tries = 60, seed = "11")
    void renamingClassesChangesNothing(@ForAll("pages") String name, @ForAll long seed) {
        Snapshot page = FixturePages.snapshot(name);
        Random random = new Random(seed);
        List<String> misleading = List.of("hero", "card", "footer", "testimonial", "x7f3a", "_9Qz");
        List<SnapshotNode> nodes = page.nodes().stream()
                .map(node -> {
                    Map<String, String> attributes = new HashMap<>(node.attributes());
                    attributes.put(
                            "class", misleading.get(random.nextInt(misleading.size())) + "-" + random.nextInt(50));
                    return copy(node, node.parent(), attributes);
                })
                .toList();

        assertThat(found(with(page, nodes, page.styles()))).isEqualTo(found(page));
    }

    @Property(tries = 600, seed = "12")
    void aWrapperThatDrawsNothingChangesNothing(@ForAll("pages") String name, @ForAll long seed) {
        Snapshot page = FixturePages.snapshot(name);
        List<Node> wrappable = new PageTree(page)
                .body().subtree().stream()
                        .filter(node -> node.isElement()
                                && node.laidOut()
                                && !node.style().outOfFlow()
                                && !node.style().floated()
                                && node.style().get(StyleProperty.DISPLAY).matches("block|flex|grid|table")
                                && !STRICT.contains(node.parent().name()))
                        .toList();
        Node target = wrappable.get(new Random(seed).nextInt(wrappable.size()));

        assertThat(found(wrapped(page, target.index())))
                .as("%s with a wrapper around %s %s", name, target.name(), target.text())
                .isEqualTo(found(page));
    }

    private static Snapshot wrapped(Snapshot page, int target) {
        List<SnapshotNode> nodes = new ArrayList<>(page.nodes().subList(0, target));
        SnapshotNode inner = page.nodes().get(target);
        // The html element of these pages draws nothing, so its style serves.
        nodes.add(new SnapshotNode(
                inner.parent(),
                "div",
                null,
                Map.of(),
                inner.box(),
                page.nodes().get(0).style(),
                null,
                false,
                false));
        nodes.add(copy(inner, target, inner.attributes()));
        page.nodes().stream()
                .skip(target + 1L)
                .forEach(node -> nodes.add(
                        copy(node, node.parent() >= target ? node.parent() + 1 : node.parent(), node.attributes())));
        return with(page, nodes, page.styles());
    }

    private static SnapshotNode copy(SnapshotNode node, int parent, Map<String, String> attributes) {
        return new SnapshotNode(
                parent,
                node.name(),
                node.text(),
                attributes,
                node.box(),
                node.style(),
                node.source(),
                node.shadow(),
                node.clickable());
    }

    private static Snapshot with(Snapshot page, List<SnapshotNode> nodes, List<List<String>> styles) {
        return new Snapshot(
                page.url(),
                page.baseUrl(),
                page.title(),
                page.viewport(),
                page.width(),
                page.height(),
                page.styleNames(),
                styles,
                nodes);
    }

    private static List<String> found(Snapshot page) {
        return FixturePages.summary(FixturePages.detect(page, CmsProfiles.none()));
    }
}
