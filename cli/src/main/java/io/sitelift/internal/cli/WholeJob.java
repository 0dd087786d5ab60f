package io.sitelift.internal.cli;

import io.sitelift.internal.analysis.AnalysisOptions;
import io.sitelift.internal.analysis.Shard;
import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.decide.Suggestions;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.LazyAccess;
import io.sitelift.internal.visit.SiteVisitor;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;

/** The steps of {@code run} and {@code demo} after the project is there, with their options. */
final class WholeJob {
    @Mixin
    private DiscoverOptions discovery;

    @Mixin
    private AnalysisFlags analysis;

    @Mixin
    private VisitFlags visit;

    @Mixin
    private MapOptions mapping;

    /**
     * Checks every option before {@code opening} may make a project.
     *
     * @param findsPages whether to look for more pages first
     */
    ExitStatus run(Terminal terminal, Supplier<Project> opening, Predicate<Project> findsPages) {
        discovery.options();
        AnalysisOptions options = analysis.options(visit);
        Shard shard = analysis.shard();
        Suggester suggester = mapping.suggester(terminal);
        return ProjectFlag.writing(opening.get(), project -> {
            ExitStatus status;
            try (LazyAccess access = new LazyAccess(project, options.visit())) {
                boolean found = options.offline() || !findsPages.test(project) || discover(project, access, terminal);
                List<PageEntry> pages =
                        project.config().pages().stream().filter(shard::holds).toList();
                status = AnalysisProgress.analyse(terminal, project, pages, options, access)
                        .status();
                status = found ? status : ExitStatus.SOME_FAILED;
            }
            Survey survey = Survey.of(project);
            Suggestions.fill(survey, MapOptions.forSite(suggester, survey));
            ReviewPages.write(survey);
            Reports.writeAll(survey);
            terminal.say("");
            StatusText.print(survey, terminal);
            return status;
        });
    }

    private boolean discover(Project project, LazyAccess access, Terminal terminal) {
        try (SiteVisitor visitor = access.get().visitor()) {
            return discovery.discover(project, visitor, terminal).failure() == null;
        }
    }
}
