package io.sitelift.internal.discover;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.start.SiteAddress;
import io.sitelift.internal.survey.Discovered;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteVisitor;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Adds a site's pages to its project, and writes discovery.json. */
public final class Discovery {
    /** Once the sample is full, so many more visits look for kinds of page that it lacks. */
    private static final int EXTRA_VISITS = 15;

    private static final int MOST_PASSAGES = 25;
    /** Duplicates and dead links take visits too, and must not go on for ever. */
    private static final int VISITS_PER_PAGE = 4;

    private static final int SPARE_VISITS = 100;

    private final Project project;
    private final SiteVisitor visitor;
    private final DiscoveryOptions options;
    private final Consumer<String> progress;
    private final SiteConfig config;
    private final Ledger ledger = new Ledger();

    /** {@code progress} gets each address as it is visited. */
    public Discovery(Project project, SiteVisitor visitor, DiscoveryOptions options, Consumer<String> progress) {
        this.project = project;
        this.visitor = visitor;
        this.options = options;
        this.progress = progress;
        config = project.config();
    }

    public DiscoverySummary run() {
        PageAddress start = PageAddress.of(SiteAddress.parse(config.domain()))
                .orElseThrow(() -> SiteliftException.badInput(
                        "site-config.json: domain must be the site's address, like https://www.example.com/"));
        int listed = config.pages().size();
        if (listed >= options.maxPages() && Files.exists(Discovered.file(project))) {
            int known =
                    JsonFiles.read(Discovered.file(project), Discovered.class).pagesFound();
            return new DiscoverySummary(0, listed, known, 0, Map.of(), null);
        }
        try {
            return search(start, Math.max(0, options.maxPages() - listed));
        } catch (PageFailure failure) {
            return new DiscoverySummary(
                    0,
                    listed,
                    listed,
                    0,
                    Map.of(),
                    "No page of " + start.origin() + " could be read. " + failure.message());
        }
    }

    private DiscoverySummary search(PageAddress start, int room) {
        Gate gate = new Gate(start, robots(start), options, ledger);
        PageReader reader = new PageReader(visitor, () -> gate.robots().delay(), progress);
        PageAddress home = home(start, gate, reader);
        List<PageAddress> listed = config.pages().stream()
                .flatMap(page -> PageAddress.of(page.url()).stream())
                .toList();
        Crawl crawl = new Crawl(reader, gate, ledger);
        crawl.startFrom(listed);
        if (gate.permits(start, "")) {
            crawl.visitOnce(start);
        }
        new Sitemaps(visitor, gate::isOnSite, project::warn)
                .pages(home.origin(), gate.robots())
                .forEach(url -> PageAddress.of(url).ifPresent(address -> crawl.offer(address, "", null)));
        explore(crawl, reader, room);
        Optional<PageFailure> failure = reader.totalFailure();
        if (failure.isPresent()) {
            throw failure.get();
        }
        if (crawl.isFull()) {
            project.warn("Sitelift keeps track of " + PlainText.number(Frontier.MOST_ADDRESSES)
                    + " addresses, and the site has more. Narrow the search with --include.");
        }
        List<PageAddress> unvisited = crawl.unvisited();
        return save(new Sample(listed, crawl.found(), unvisited, room), unvisited.isEmpty());
    }

    /** Where the site's address leads. */
    private PageAddress home(PageAddress start, Gate gate, PageReader reader) {
        try {
            PageAddress home = gate.permits(start, "")
                    ? PageAddress.of(reader.read(start).url()).orElse(start)
                    : start;
            if (!gate.isOnSite(home)) {
                project.warn(start.url() + " redirects to " + home.origin() + ", so pages are looked for there.");
            }
            gate.moveTo(home, gate.isOnSite(home) ? gate.robots() : robots(home));
            return home;
        } catch (PageFailure failure) {
            // A saved site often has no page at its root, and its other pages can still be read.
            ledger.skip(start, failure.code().id());
            return start;
        }
    }

    private Robots robots(PageAddress site) {
        return Robots.of(site.origin(), visitor, options.ownSite(), project::warn);
    }

    private void explore(Crawl crawl, PageReader reader, int room) {
        long mostVisits = reader.visits() + SPARE_VISITS + (long) VISITS_PER_PAGE * room;
        int passages = 0;
        boolean more = true;
        while (more && crawl.foundCount() < room && reader.visits() < mostVisits) {
            more = crawl.visitNext(false) || (passages++ < MOST_PASSAGES && crawl.visitPassage());
        }
        int lastVisit = reader.visits() + Math.min(room, EXTRA_VISITS);
        while (more && reader.visits() < lastVisit) {
            more = crawl.visitNext(true);
        }
    }

    private DiscoverySummary save(Sample sample, boolean complete) {
        project.addPages(sample.added().stream().map(PageAddress::url).toList());
        int listed = config.pages().size() + sample.added().size();
        int found = listed + sample.leftOut();
        JsonFiles.write(
                Discovered.file(project),
                new Discovered(found, complete, sample.patterns(), ledger.assets(), ledger.skipped()));
        return new DiscoverySummary(
                sample.added().size(), listed, found, ledger.assets().size(), ledger.reasons(), null);
    }
}
