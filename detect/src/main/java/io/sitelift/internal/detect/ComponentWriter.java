package io.sitelift.internal.detect;

import io.sitelift.internal.detect.anatomy.Anatomy;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.layout.Roots;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.detect.type.Verdict;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.SelectorWriter;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what was found into the components of components.json. */
final class ComponentWriter {
    private static final int TEXT_LENGTH = 200;

    private final PageTree page;
    private final PageHints hints;
    private final Taxonomy taxonomy;
    private final Set<Node> leftOut;
    private final SelectorWriter selectors;
    private final Anatomy anatomy;
    private final BitSet covered = new BitSet();

    ComponentWriter(PageTree page, PageHints hints, PageMeasures stage, Taxonomy taxonomy, Set<Node> leftOut) {
        this.page = page;
        this.hints = hints;
        this.taxonomy = taxonomy;
        this.leftOut = leftOut;
        selectors = new SelectorWriter(page);
        anatomy = new Anatomy(page, hints, stage);
        leftOut.forEach(this::cover);
    }

    Component write(String id, Placed placed) {
        Found found = placed.found();
        Verdict verdict = found.verdict();
        List<Node> roots = roots(found);
        roots.forEach(this::cover);
        Optional<Node> widget = widget(found, roots);
        return new Component(
                id,
                found.type(),
                variant(found, roots),
                placed.rect(),
                widget.flatMap(hints::widgetName).orElse(null),
                Stream.concat(widget.stream(), found.group().blocks().get(0).wrappers().stream())
                        .flatMap(node -> hints.elementId(node).stream())
                        .findFirst()
                        .orElse(null),
                selectors.of(roots),
                anatomy.items(found).size(),
                Words.start(found.group().block().content().text(), TEXT_LENGTH),
                verdict.confidence(),
                verdict.evidence(),
                found.is(Types.TEXT) || found.is(Types.HEADING) ? List.of() : anatomy.parts(found),
                null,
                null,
                null);
    }

    SelectorWriter selectors() {
        return selectors;
    }

    /** Visible text and media that lie in none of the components written so far. */
    List<Node> uncovered() {
        return page.body().subtree().stream()
                .filter(node -> (node.isText() || node.isMedia())
                        && node.shows()
                        && !covered.get(node.index())
                        && !node.within(above -> above.isMedia() && !above.equals(node)))
                .toList();
    }

    private void cover(Node node) {
        covered.set(node.index(), node.last() + 1);
    }

    private List<Node> roots(Found found) {
        List<Node> roots = new ArrayList<>(found.extras());
        found.group().blocks().forEach(block -> {
            roots.addAll(Roots.of(block, leftOut));
            block.descendants().forEach(part -> roots.addAll(part.decoration()));
        });
        found.group().items().stream()
                .flatMap(item -> item.nodes().stream())
                .filter(node -> !node.shows())
                .forEach(roots::add);
        return roots;
    }

    /** The widget that holds most of the component, or the first of those that it is made of. */
    private Optional<Node> widget(Found found, List<Node> roots) {
        Optional<Node> around = roots.stream()
                .findFirst()
                .flatMap(root -> root.closest(node -> hints.widgetName(node).isPresent()));
        List<Node> within = roots.stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.shows() && hints.widgetName(node).isPresent())
                .toList();
        Map<Optional<String>, Integer> weights = new HashMap<>();
        within.forEach(node -> weights.merge(
                hints.widgetName(node),
                node.shownLeaves() + (hints.declares(node, found.type()) ? 1000 : 0),
                Integer::sum));
        return within.stream()
                .max(Comparator.comparingInt(node -> weights.getOrDefault(hints.widgetName(node), 0)))
                .or(() -> around);
    }

    /** A rule's variant, else one whose selector in the taxonomy matches, else the detector's. */
    private @Nullable String variant(Found found, List<Node> roots) {
        if (!Pins.setsVariant(found)) {
            for (Map.Entry<String, Taxonomy.Variant> variant : taxonomy.type(found.type())
                    .map(Taxonomy.Type::variants)
                    .orElse(Map.of())
                    .entrySet()) {
                String selector = variant.getValue().selector();
                if (selector != null && page.select(selector).stream().anyMatch(match -> belongsTo(roots, match))) {
                    return variant.getKey();
                }
            }
        }
        return found.verdict().variant();
    }

    /** Whether a node lies in a component, or is a wrapper that holds little else. */
    private static boolean belongsTo(List<Node> roots, Node node) {
        int leaves = roots.stream().mapToInt(Node::shownLeaves).sum();
        boolean tight = node.shownLeaves() <= leaves + 3;
        return roots.stream().anyMatch(root -> root.contains(node) || (tight && node.contains(root)));
    }
}
