package io.sitelift.internal.discover;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.run.RunTarget;
import io.sitelift.internal.start.Charter;
import io.sitelift.internal.start.Interview;
import io.sitelift.internal.start.ProjectCreator;
import io.sitelift.internal.survey.Discovered;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs searches of one fake site in one browser, each in a new project. */
final class Explorer implements AutoCloseable {
    final FakeSite site = new FakeSite();
    final List<String> warnings = new ArrayList<>();
    private final SiteVisitor visitor;
    private final Path folder;
    private Project project;
    private int projects;

    Explorer(Path folder) {
        this.folder = folder;
        project = newProject();
        visitor = SiteVisitor.open(project, VisitOptions.DEFAULT);
    }

    void reset() {
        site.reset();
        warnings.clear();
        project = newProject();
    }

    DiscoverySummary discover(int maxPages) {
        return discover(new DiscoveryOptions(maxPages, List.of(), List.of(), false));
    }

    DiscoverySummary discover(DiscoveryOptions options) {
        return new Discovery(project, visitor, options, url -> {}).run();
    }

    /** Searches a folder of HTML instead, which needs a server and so a browser of its own. */
    DiscoverySummary discoverIn(Path files, int maxPages) {
        project = new RunTarget(
                        new Interview(folder.resolve("p" + projects++), null, "unknown", null, null, null),
                        warnings::add)
                .ofFolder(files, "copy");
        try (SiteVisitor own = SiteVisitor.open(project, VisitOptions.DEFAULT)) {
            return new Discovery(project, own, new DiscoveryOptions(maxPages, List.of(), List.of(), false), url -> {})
                    .run();
        }
    }

    Project project() {
        return project;
    }

    /** The listed pages' paths. */
    List<String> pages() {
        return project.config().pages().stream()
                .map(page -> PageSummary.pathOf(page.url()))
                .toList();
    }

    /** The paths under each page's alsoAt, for the pages that have any. */
    Map<String, List<String>> formerPaths() {
        Map<String, List<String>> paths = new HashMap<>();
        for (PageEntry page : project.config().pages()) {
            if (!page.alsoAt().isEmpty()) {
                paths.put(
                        PageSummary.pathOf(page.url()),
                        page.alsoAt().stream().map(PageSummary::pathOf).toList());
            }
        }
        return paths;
    }

    Discovered discovered() {
        return JsonFiles.read(Discovered.file(project), Discovered.class);
    }

    private Project newProject() {
        Project fresh = Project.at(folder.resolve("p" + projects++), warnings::add);
        ProjectCreator.create(fresh, new Charter(site.url("/"), null, null, null, List.of()));
        return fresh;
    }

    @Override
    public void close() {
        visitor.close();
        site.close();
    }
}
