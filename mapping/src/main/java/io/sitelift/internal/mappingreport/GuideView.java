package io.sitelift.internal.mappingreport;

import io.sitelift.internal.render.Frame;
import java.util.Comparator;
import java.util.List;

/**
 * What eds-authoring-guide.md says.
 *
 * @param sections the mappings with edsAuthoring: blocks, then what needs none
 * @param pending the mappings without edsCapture
 */
record GuideView(Frame frame, List<Entry> sections, List<Entry> pending, List<Entry> unmapped) {
    static GuideView of(Frame frame, List<Entry> mapped, List<Entry> unmapped) {
        List<Entry> ordered = mapped.stream()
                .sorted(Comparator.comparing((Entry entry) -> !entry.needsBlock())
                        .thenComparing(Entry::pair))
                .toList();
        return new GuideView(
                frame,
                ordered.stream().filter(entry -> entry.authoring() != null).toList(),
                ordered.stream()
                        .filter(entry ->
                                entry.mapping() != null && entry.mapping().edsCapture() == null)
                        .toList(),
                unmapped);
    }
}
