package io.sitelift.internal.detect;

import io.sitelift.internal.detect.chrome.Chrome;
import io.sitelift.internal.detect.cut.Cutter;
import io.sitelift.internal.detect.cut.Deadline;
import io.sitelift.internal.detect.cut.HeroFinder;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.LayoutBuilder;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.layout.Roots;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Detects the components of one page: first the chrome, then the hero, then all that is left. */
public final class PageDetector {
    private final PageTree page;
    private final DetectionSettings settings;
    private final String slug;
    private final PageHints hints;
    private final Pins pins;
    private final Deadline deadline;

    private PageDetector(Snapshot snapshot, DetectionSettings settings, String slug, Deadline deadline) {
        this.deadline = deadline;
        this.page = new PageTree(snapshot);
        this.settings = settings;
        this.slug = slug;
        hints = new PageHints(page, settings);
        pins = new Pins(page, settings.config(), slug);
    }

    /** {@code repeated} holds the edges that the site's pages have in common, which are chrome. */
    public static Detected detect(Snapshot snapshot, DetectionSettings settings, String slug, Set<String> repeated) {
        return detect(snapshot, settings, slug, repeated, Deadline.NONE);
    }

    /** Throws {@link Deadline.Passed} where the time runs out. */
    public static Detected detect(
            Snapshot snapshot, DetectionSettings settings, String slug, Set<String> repeated, Deadline deadline) {
        return new PageDetector(snapshot, settings, slug, deadline).detect(repeated);
    }

    private Detected detect(Set<String> repeated) {
        Chrome chrome = Chrome.of(page, hints, pins);
        Set<Node> apart = new HashSet<>(pins.nodes());
        apart.addAll(hints.namedByProject());
        Optional<Block> root = new LayoutBuilder(chrome.leftOut(), apart).build(page.body());
        PageMeasures stage =
                root.map(content -> PageMeasures.of(page, content)).orElseGet(() -> PageMeasures.empty(page));
        List<Found> content =
                root.map(block -> cut(block, stage, chrome.leftOut(), apart)).orElse(List.of());

        RepeatedEdges edges = new RepeatedEdges(chrome, content, stage);
        List<Found> all = edges.assemble(repeated);
        // A band may hold the hero and more, and the selector of the rest must then leave the hero out.
        Set<Node> foreign = new HashSet<>(chrome.leftOut());
        content.stream()
                .filter(found -> found.is(Types.HERO))
                .flatMap(hero -> hero.group().blocks().stream())
                .forEach(block -> foreign.addAll(Roots.of(block, Set.of())));
        ComponentWriter writer = new ComponentWriter(page, hints, stage, settings.taxonomy(), foreign);
        List<Placed> placed = Overlaps.resolve(all);
        List<Component> components = new ArrayList<>();
        Map<String, String> wording = new LinkedHashMap<>();
        for (Placed piece : placed) {
            deadline.check();
            Component component = writer.write("c" + (components.size() + 1), piece);
            components.add(component);
            wording.put(component.id(), RepeatedEdges.fingerprint(piece.found()));
        }
        Rect band = ContentBand.of(placed, page.snapshot());
        List<Rect> blanks =
                pins.excluded().stream().filter(Node::shows).map(Node::visible).toList();
        return new Detected(
                components,
                Findings.of(placed, components, writer.uncovered(), stage),
                band,
                blanks,
                edges.fingerprints(),
                wording,
                page,
                writer.selectors(),
                matched());
    }

    private List<Found> cut(Block root, PageMeasures stage, Set<Node> leftOut, Set<Node> apart) {
        Cutter cutter = new Cutter(page, stage, hints, pins, deadline);
        Optional<Found> hero = new HeroFinder(cutter, stage, pins).in(root);
        if (hero.isEmpty()) {
            return cutter.cut(root);
        }
        Set<Node> gone = new HashSet<>(leftOut);
        hero.get().group().blocks().forEach(block -> gone.addAll(Roots.of(block, Set.of())));
        List<Found> rest = new LayoutBuilder(gone, apart)
                .build(page.body())
                .map(new Cutter(page, stage, hints, pins, deadline)::cut)
                .orElse(List.of());
        List<Found> all = new ArrayList<>(rest);
        all.add(
                (int) rest.stream()
                        .takeWhile(found ->
                                found.rect().centreY() < hero.get().rect().y())
                        .count(),
                hero.get());
        return all;
    }

    private List<String> matched() {
        return settings.typed().stream()
                .filter(typed -> (typed.page() == null || typed.page().equals(slug))
                        && page.document().selectFirst(typed.selector()) != null)
                .map(DetectionSettings.Typed::name)
                .toList();
    }
}
