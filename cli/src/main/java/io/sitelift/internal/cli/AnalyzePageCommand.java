package io.sitelift.internal.cli;

import io.sitelift.internal.analysis.AnalysisOptions;
import io.sitelift.internal.analysis.AnalysisSummary;
import io.sitelift.internal.analysis.PageChoice;
import io.sitelift.internal.analysis.Shard;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.LazyAccess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze-page",
        description = "Records pages and detects their components.",
        footer = {"", "Examples:", "  sitelift analyze-page --all", "  sitelift analyze-page home --force --headed"})
final class AnalyzePageCommand implements Callable<Integer> {

    @Parameters(
            paramLabel = "SLUG|URL",
            arity = "0..*",
            description = "Listed pages by slug, or any page by its address.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--all", description = "Every page in site-config.json.")
    private boolean all;

    @Option(names = "--slug", paramLabel = "SLUG", description = "The slug for a new address.")
    private @Nullable String slug;

    @Option(names = "--template", paramLabel = "NAME", description = "Set the pages' template.")
    private @Nullable String template;

    @Mixin
    private JsonFlag json;

    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private AnalysisFlags analysis;

    @Mixin
    private VisitFlags visit;

    @Override
    public Integer call() {
        if (all != names.isEmpty()) {
            throw SiteliftException.badInput("Name the pages by slug or address, or give --all, but not both.");
        }
        AnalysisOptions options = analysis.options(visit);
        Shard shard = analysis.shard();
        Terminal terminal = json.terminal();
        return projectFlag.writing(project -> {
            List<PageEntry> pages = PageChoice.of(project, all ? everySlug(project) : names, slug, template).stream()
                    .filter(shard::holds)
                    .toList();
            AnalysisSummary summary;
            try (LazyAccess access = new LazyAccess(project, options.visit())) {
                summary = AnalysisProgress.analyse(terminal, project, pages, options, access);
            }
            List<Path> rebuilt = Reports.rebuildExisting(Survey.of(project));
            rebuilt.forEach(report -> terminal.say("Rebuilt: " + report));
            pages.stream()
                    .map(page -> project.page(page).file(PageFolder.REVIEW))
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(review -> terminal.say("Review: " + review));
            json.print(project);
            return summary.status().code();
        });
    }

    private static List<String> everySlug(Project project) {
        List<String> slugs =
                project.config().pages().stream().map(PageEntry::slug).toList();
        if (slugs.isEmpty()) {
            throw SiteliftException.badInput("The project lists no pages yet. Find them with: sitelift discover");
        }
        return slugs;
    }
}
