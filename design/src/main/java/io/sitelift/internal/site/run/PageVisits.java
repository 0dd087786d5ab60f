package io.sitelift.internal.site.run;

import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.Inlines;
import io.sitelift.internal.record.FullRecords;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.NodeKeys;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.VisitOptions;
import io.sitelift.internal.work.Workers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Chooses the pages that show something that no earlier one has, and records them in full on each device. */
final class PageVisits {
    private static final int MOST_PAGES = 60;
    private static final int BROWSERS =
            Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors()));

    private final Project project;
    private final VisitOptions options;
    private final Set<Long> seen = new HashSet<>();
    private final Map<String, PageEntry> chosen = new LinkedHashMap<>();
    private final Map<String, String> failures = new ConcurrentHashMap<>();
    private int unvisitedNews;

    PageVisits(Project project, VisitOptions options) {
        this.project = project;
        this.options = options;
    }

    void consider(PageEntry entry, PageContent page, NodeKeys keys) {
        List<Long> own = new ArrayList<>();
        addKeys(page.source().tree().body(), page, keys, own);
        if (chosen.isEmpty() || !seen.containsAll(own)) {
            if (chosen.size() < MOST_PAGES) {
                chosen.put(entry.slug(), entry);
                seen.addAll(own);
            } else {
                unvisitedNews++;
            }
        }
    }

    /** A page whose full records are current is not visited again. */
    void record(Consumer<String> progress) {
        progress.accept(
                "Recording " + PlainText.count(chosen.size(), "page") + " at " + Device.values().length + " widths.");
        Queue<PageEntry> waiting = new ConcurrentLinkedQueue<>(chosen.values());
        try (SiteAccess access = SiteAccess.open(project, options)) {
            Workers.each(
                    IntStream.range(0, Math.min(BROWSERS, chosen.size()))
                            .boxed()
                            .toList(),
                    BROWSERS,
                    browser -> {
                        try (SiteVisitor visitor = access.visitor()) {
                            for (PageEntry page = waiting.poll(); page != null; page = waiting.poll()) {
                                record(page, visitor);
                            }
                        }
                    });
        }
    }

    /** Those that have full records, in the project's order. */
    List<PageEntry> visited() {
        return chosen.values().stream()
                .filter(page -> !failures.containsKey(page.slug()))
                .toList();
    }

    boolean isVisited(String slug) {
        return chosen.containsKey(slug) && !failures.containsKey(slug);
    }

    /** The page's record on each device. */
    List<Snapshot> snapshots(PageEntry page) {
        return Device.each(device -> {
            PageRecord record = new FullRecords(project, page).at(device.width());
            return record.snapshot(record.info().orElseThrow());
        });
    }

    /** Throws if no page could be visited. */
    List<Warning> warnings() {
        if (visited().isEmpty()) {
            throw new SiteliftException(
                    ExitStatus.SOME_FAILED,
                    "No page could be visited, and the site's look is not in the records yet. "
                            + new TreeMap<>(failures).firstEntry().getValue(),
                    null);
        }
        List<Warning> warnings = new ArrayList<>();
        new TreeMap<>(failures)
                .forEach((slug, reason) -> warnings.add(new Warning(
                        "not-visited",
                        "The page " + slug + " could not be visited, so it has the styles of other pages and no score. "
                                + reason)));
        if (unvisitedNews > 0) {
            warnings.add(
                    new Warning(
                            "not-sampled",
                            "Beyond the " + MOST_PAGES + " that were visited, " + PlainText.count(unvisitedNews, "page")
                                    + " had parts of their own. Those parts have the styles of the most similar ones. Look at them in the preview."));
        }
        return warnings;
    }

    private void record(PageEntry page, SiteVisitor visitor) {
        try {
            new FullRecords(project, page).update(visitor, Device.each(Device::width), options.auth());
        } catch (PageFailure failure) {
            failures.put(page.slug(), failure.message());
        }
    }

    private static void addKeys(Node node, PageContent page, NodeKeys keys, List<Long> own) {
        if (node.isElement() && node.shows() && !page.isHeader(node)) {
            if (!Inlines.isInline(node)) {
                own.add(keys.exact(node));
            }
            if (!node.isMedia()) {
                node.children().forEach(child -> addKeys(child, page, keys, own));
            }
        }
    }
}
