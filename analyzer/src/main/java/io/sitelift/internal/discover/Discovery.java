package io.sitelift.internal.discover;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.Discovered;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteVisitor;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Adds a site's pages to its project, and writes discovery.json. */
public final class Discovery {
    /** Once the sample is full, so many more visits look for kinds of page that it lacks. */
    private static final int EXTRA_VISITS = 15;

    /** If the end of the site is within so many visits then, it is read to the end, so that its count is exact. */
    private static final int MOST_COUNTING_VISITS = 60;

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
            Discovered known = JsonFiles.read(Discovered.file(project), Discovered.class);
            return new DiscoverySummary(0, listed, known.pagesFound(), known.complete(), 0, Map.of(), 0, null);
        }
        try {
            return search(start, Math.max(0, options.maxPages() - listed));
        } catch (PageFailure failure) {
            String why = "No page of " + start.origin() + " could be read. " + failure.message();
            return new DiscoverySummary(0, listed, listed, false, 0, Map.of(), 0, why);
        }
    }

    private DiscoverySummary search(PageAddress start, int room) {
        Gate gate = new Gate(start, robots(start), options, ledger);
        PageReader reader = new PageReader(visitor, () -> gate.robots().delay(), progress);
        PageAddress home = home(start, gate, reader);
        List<PageAddress> listed = config.pages().stream()
                .flatMap(page -> PageAddress.of(page.url()).stream())
                .toList();
        Crawl crawl = new Crawl(reader, gate, ledger, new MainMenu(room));
        crawl.startFrom(listed);
        if (gate.permits(start, "")) {
            crawl.visitOnce(start);
        }
        Sitemaps sitemaps = new Sitemaps(visitor, home.origin(), gate::isOnSite, project::warn);
        List<PageAddress> suspectedStrays = offer(sitemaps.pages(gate.robots()), home, crawl);
        explore(crawl, reader, room);
        Optional<PageFailure> failure = reader.totalFailure();
        if (failure.isPresent()) {
            throw failure.get();
        }
        if (crawl.isFull()) {
            project.warn("Sitelift keeps track of " + PlainText.number(Frontier.MOST_ADDRESSES)
                    + " addresses, and the site has more. Narrow the search with --include.");
        }
        PageSample sample = new PageSample(listed, crawl.found(), crawl.unvisited(), crawl.layouts(), room);
        project.addPages(sample.added().stream().map(PageAddress::url).toList());
        crawl.aliases().saveTo(project);
        List<String> strays = suspectedStrays.stream()
                .filter(file -> gate.wants(file) && !crawl.hasMet(file))
                .map(PageAddress::url)
                .toList();
        return save(sample, crawl.isComplete() && sitemaps.readAll(), strays);
    }

    /** A sitemap vouches for its pages, but a folder's list of files does not. Returns the files that look like strays. */
    private List<PageAddress> offer(List<PageAddress> pages, PageAddress home, Crawl crawl) {
        String folder = config.sourceFolder();
        FolderFiles files =
                folder == null ? null : new FolderFiles(project.root().resolve(folder), home);
        List<PageAddress> strays = new ArrayList<>();
        for (PageAddress page : pages) {
            if (files == null || files.isLinked(page)) {
                crawl.offer(page, "", null);
            } else if (files.isStray(page)) {
                strays.add(page);
            } else {
                crawl.offerUnlinked(page);
            }
        }
        return strays;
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
        long lastCounted = reader.visits() + Math.min((long) VISITS_PER_PAGE * room, MOST_COUNTING_VISITS);
        boolean counting = true;
        while (counting && reader.visits() + Math.max(1, crawl.visitsToGo()) <= lastCounted) {
            counting = crawl.visitNext(false);
        }
    }

    private DiscoverySummary save(PageSample sample, boolean complete, List<String> strays) {
        int listed = config.pages().size() + sample.added().size();
        int found = listed + sample.leftOut();
        JsonFiles.write(
                Discovered.file(project),
                new Discovered(found, complete, sample.patterns(), ledger.assets(), ledger.skipped(), strays));
        return new DiscoverySummary(
                sample.added().size(),
                listed,
                found,
                complete,
                ledger.assets().size(),
                ledger.reasons(),
                strays.size(),
                null);
    }
}
