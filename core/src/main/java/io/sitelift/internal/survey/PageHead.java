package io.sitelift.internal.survey;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.snapshot.SnapshotNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The meta tags of a recorded page. */
public final class PageHead {
    private final Map<String, String> tags = new HashMap<>();

    private PageHead() {}

    /** This opens the snapshot, so it is for a few pages. A record that is gone or damaged has no tags. */
    public static PageHead of(Project project, PageSummary page) {
        PageHead head = new PageHead();
        PageRecord record = project.page(page.entry()).pageRecord();
        try {
            record.info().ifPresent(info -> record.snapshot(info).nodes().forEach(head::add));
        } catch (SiteliftException reportedByTheAnalysis) {
            head.tags.clear();
        }
        return head;
    }

    /** The content of the first of these tags that the page has, by name or property. */
    public Optional<String> first(List<String> names) {
        return names.stream().map(tags::get).filter(Objects::nonNull).findFirst();
    }

    private void add(SnapshotNode node) {
        String content = node.attributes().getOrDefault("content", "").strip();
        if (node.name().equals("meta") && !content.isEmpty()) {
            Stream.of("name", "property")
                    .map(node.attributes()::get)
                    .filter(Objects::nonNull)
                    .forEach(name -> tags.putIfAbsent(name.toLowerCase(Locale.ROOT), content));
        }
    }
}
