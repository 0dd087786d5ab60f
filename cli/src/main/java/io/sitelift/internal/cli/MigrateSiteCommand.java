package io.sitelift.internal.cli;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.site.run.SiteMigration;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "migrate-site",
        description =
                "Rebuilds the site in an EDS repository so that it looks like the old one, and measures how alike the two are.",
        footer = {"", "Example:", "  sitelift migrate-site --eds-repo ../my-site"})
final class MigrateSiteCommand implements Callable<Integer> {
    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private VisitFlags visit;

    @Mixin
    private JsonFlag json;

    @Option(
            names = "--eds-repo",
            required = true,
            paramLabel = "DIR",
            description = "A copy of adobe/aem-boilerplate, or a repository that grew from one.")
    private Path repository;

    @Option(names = "--force", description = "Overwrite code and documents that a person has edited.")
    private boolean force;

    @Option(
            names = "--no-compare",
            description = "Skip the comparison with the old site. The report then has no scores.")
    private boolean noCompare;

    @Override
    public Integer call() {
        Terminal terminal = json.terminal();
        SiteMigration.Options options = new SiteMigration.Options(repository, force, !noCompare, visit.options());
        return projectFlag.writing(project -> {
            SiteMigration.Result result = migrate(Survey.of(project).requireResults(), options, terminal);
            json.print(project, status -> status.set("migration", Json.MAPPER.valueToTree(result.report())));
            return result.status().code();
        });
    }

    /** Migrates, rebuilds the other reports, and says how it went. */
    static SiteMigration.Result migrate(Survey survey, SiteMigration.Options options, Terminal terminal) {
        SiteMigration.Result result = SiteMigration.run(survey, options, terminal::note);
        Reports.writeAll(survey);
        ReviewPages.write(survey);
        MigrationText.print(result, survey.project(), terminal);
        return result;
    }
}
