package io.sitelift.internal.cli;

import io.sitelift.internal.discover.Discovery;
import io.sitelift.internal.discover.DiscoveryOptions;
import io.sitelift.internal.discover.DiscoverySummary;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.visit.SiteVisitor;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of discover, which {@code run} takes too. */
final class DiscoverOptions {
    @Option(
            names = "--max-pages",
            paramLabel = "N",
            description = "The most pages in the project; a larger site is sampled. Default: 50.")
    private int maxPages = DiscoveryOptions.DEFAULT_MAX_PAGES;

    @Option(
            names = "--include",
            paramLabel = "PATTERN",
            description = "List only paths like this, such as '/en/*'. May be repeated.")
    private List<String> include = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "PATTERN",
            description = "Leave out paths like this, such as '/tag/*'. May be repeated.")
    private List<String> exclude = new ArrayList<>();

    @Option(names = "--own-site", description = "The site is yours, so its robots.txt is not obeyed.")
    private boolean ownSite;

    /** Refuses bad values. */
    DiscoveryOptions options() {
        return new DiscoveryOptions(maxPages, include, exclude, ownSite);
    }

    /** Finds pages and says what came of it. */
    DiscoverySummary discover(Project project, SiteVisitor visitor, Terminal terminal) {
        DiscoverySummary summary = new Discovery(
                        project,
                        visitor,
                        options(),
                        url -> terminal.note("Looking at " + PlainText.shortened(PageSummary.pathOf(url), 100)))
                .run();
        if (summary.failure() == null) {
            summary.lines().forEach(terminal::say);
        } else {
            terminal.note(summary.failure());
        }
        return summary;
    }
}
