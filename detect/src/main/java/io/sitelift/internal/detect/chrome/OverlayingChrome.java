package io.sitelift.internal.detect.chrome;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.LayoutBuilder;
import io.sitelift.internal.detect.layout.Roots;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.SelectorWriter;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The parts of the header that cannot be cropped from a page's picture, since they lie over or beside content. */
public final class OverlayingChrome {
    private static final int TOLERANCE_PX = 3;

    private OverlayingChrome() {}

    public static List<String> selectors(Snapshot snapshot, SiteConfig config) {
        PageTree page = new PageTree(snapshot);
        DetectionSettings settings = new DetectionSettings(config, new Taxonomy(Map.of()), CmsProfiles.shipped());
        Chrome chrome = Chrome.of(page, PageHints.forChrome(page, settings), new Pins(page, config, ""));
        Optional<Block> content =
                chrome.header().flatMap(header -> new LayoutBuilder(chrome.leftOut(), Set.of()).build(page.body()));
        List<Node> nodes = new ArrayList<>(Chrome.floating(page).stream()
                .filter(node -> node.visible().hasArea())
                .toList());
        chrome.header()
                .filter(header -> content.isPresent() && header.rect().bottom() > top(content.get()) + TOLERANCE_PX)
                .ifPresent(header -> header.group().blocks().forEach(block -> nodes.addAll(Roots.of(block, Set.of()))));
        List<Node> elements =
                nodes.stream().filter(node -> node.element() != null).toList();
        return elements.isEmpty() ? List.of() : List.of(new SelectorWriter(page).of(elements));
    }

    /** Where the content starts, not counting a background that lies behind the whole page. */
    private static int top(Block content) {
        return content.rect().height() < 1500 || content.isAtom()
                ? content.rect().y()
                : content.children().stream()
                        .mapToInt(OverlayingChrome::top)
                        .min()
                        .orElse(0);
    }
}
