package io.sitelift.internal.cli;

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
        return projectFlag.writing(project -> {
            SiteMigration.run(
                    Survey.of(project).requireResults(),
                    repository,
                    force,
                    !noCompare,
                    visit.options(),
                    terminal::note);
            return 0;
        });
    }
}
