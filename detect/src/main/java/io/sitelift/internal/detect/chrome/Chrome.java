package io.sitelift.internal.detect.chrome;

import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.LayoutBuilder;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.layout.Roots;
import io.sitelift.internal.detect.type.Evidence;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Verdict;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A page's header and footer, and what is left between them.
 *
 * @param leftOut the elements that are no part of the content: chrome, copies, floating buttons and what rules drop
 */
public record Chrome(Optional<Found> header, Optional<Found> footer, Set<Node> leftOut) {
    public static Chrome of(PageTree page, PageHints hints, Pins pins) {
        Set<Node> leftOut = new HashSet<>(pins.dropped());
        leftOut.addAll(floating(page));
        Set<Node> settled = new HashSet<>(leftOut);
        settled.addAll(pins.nodes());
        Optional<Found> header = pinned(Component.HEADER, pins)
                .or(() -> new LayoutBuilder(settled, Set.of())
                        .build(page.body())
                        .flatMap(root -> new HeaderFinder(PageMeasures.of(page, root), hints).in(root)));
        header.ifPresent(found -> found.group().blocks().forEach(block -> settled.addAll(Roots.of(block, settled))));
        header.ifPresent(found ->
                found.group().blocks().forEach(block -> leftOut.addAll(Roots.of(block, pins.nodes()))));
        Optional<Found> footer = pinned(Component.FOOTER, pins)
                .or(() -> new LayoutBuilder(settled, Set.of())
                        .build(page.body())
                        .flatMap(root -> new FooterFinder(PageMeasures.of(page, root), hints).in(root)));
        footer.ifPresent(found -> found.group().blocks().forEach(block -> leftOut.addAll(Roots.of(block, settled))));
        return new Chrome(header, footer, leftOut);
    }

    static Found found(String type, Evidence evidence, List<Block> blocks) {
        Verdict verdict = new Verdict(type, null, Math.min(0.98, evidence.score()), evidence.facts(), null);
        return new Found(verdict, new Group(Group.Mechanism.WHOLE, List.copyOf(blocks), List.of(), List.of()));
    }

    private static Optional<Found> pinned(String type, Pins pins) {
        LayoutBuilder builder = new LayoutBuilder(pins.dropped(), Set.of());
        List<Block> blocks = pins.ofType(type).stream()
                .flatMap(node -> builder.build(node).stream())
                .toList();
        return blocks.stream()
                .findFirst()
                .flatMap(pins::on)
                .map(pin ->
                        new Found(pin.verdict(null), new Group(Group.Mechanism.WHOLE, blocks, List.of(), List.of())));
    }

    /** Small things that are fixed to the window away from its top, such as a button that scrolls back up. */
    static List<Node> floating(PageTree page) {
        Viewport window = page.snapshot().viewport();
        return page.nodes().stream()
                .filter(node -> node.isElement()
                        && node.laidOut()
                        && node.style().fixed()
                        && node.box().y() > 140
                        && node.box().area() < (long) window.width() * window.height() / 12
                        && node.box().width() < window.width() / 3)
                .toList();
    }
}
