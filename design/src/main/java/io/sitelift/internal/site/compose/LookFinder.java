package io.sitelift.internal.site.compose;

import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.LookBook;
import io.sitelift.internal.site.sketch.Reduction;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.Visibilities;
import io.sitelift.internal.site.style.NodeKeys;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the look of each of a page's blocks and sections. */
record LookFinder(PageContent page, LookBook book, NodeKeys keys) {
    private static final int FIRST_WORDS = 80;

    String topicOf(List<Sketch> slots) {
        return book.titles().topicOf(slots, keys);
    }

    /** {@code name} is for a look that no earlier instance had. */
    Look of(String block, Sketch root, String type, String name) {
        for (Sketch hidden : Visibilities.settle(root)) {
            if (!wordsOf(hidden).isEmpty()) {
                page.source()
                        .note(
                                "hidden",
                                "“" + wordsOf(hidden)
                                        + "” is in the document, and hidden as it was on the old page. Delete it, or move it into a tabs or accordion block.");
            }
        }
        Reduction.apply(root);
        return book.add(
                block,
                root,
                new Look.Instance(page.slug(), type, wordsOf(root), root.boxes()),
                name,
                look -> page.source()
                        .note(
                                "approximated",
                                "The pictures of “" + wordsOf(root) + "” now have the sizes of the look “" + look.name()
                                        + "”, which many pages share."));
    }

    private static String wordsOf(Sketch sketch) {
        String words = sketch.slots().stream()
                .flatMap(slot -> slot.flows().stream())
                .map(Flow::words)
                .collect(Collectors.joining(" "));
        return PlainText.shortened(words.strip(), FIRST_WORDS);
    }
}
