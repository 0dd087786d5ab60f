package io.sitelift.internal.cli;

import io.sitelift.internal.demo.DemoSite;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.lock.ProjectLock;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.run.RunTarget;
import io.sitelift.internal.site.run.SiteMigration;
import io.sitelift.internal.start.Interview;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Runs the whole job on a small site that ships with Sitelift.",
        footer = {"", "Example:", "  sitelift demo --project my-demo"})
final class DemoCommand implements Callable<Integer> {
    private static final String NAME = "larkmere-boatyard";

    @Spec
    private CommandSpec spec;

    @Option(names = "--project", paramLabel = "DIR", description = "The project's folder. Default: projects/demo.")
    private Path folder = Path.of("projects", "demo");

    @Mixin
    private WholeJob job;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        ExitStatus analysed = job.run(terminal, () -> open(terminal), project -> true);
        ExitStatus moved =
                ProjectFlag.writing(Project.open(folder, terminal::note), project -> move(project, terminal));
        return (analysed == ExitStatus.DONE ? moved : analysed).code();
    }

    /** Migrates the site into the demo's EDS project. */
    private static ExitStatus move(Project project, Terminal terminal) {
        Survey survey = Survey.of(project);
        if (survey.pages(PageSummary::analysed).isEmpty()) {
            return ExitStatus.SOME_FAILED;
        }
        Path repository = project.root().resolve("demo-eds");
        DemoSite.unpackEdsProject(repository);
        terminal.say("");
        SiteMigration.Options options = new SiteMigration.Options(repository, false, true, VisitOptions.DEFAULT);
        return MigrateSiteCommand.migrate(survey, options, terminal).status();
    }

    private Project open(Terminal terminal) {
        Project project = Project.at(folder, terminal::note);
        if (project.exists() && !project.config().domain().contains(NAME)) {
            throw SiteliftException.badInput(project.root() + " holds another site's project, which is left as it is."
                    + " Choose a folder for the demo with --project DIR.");
        }
        Path site = project.root().resolve("demo-site");
        ProjectLock.holding(project, () -> {
            DemoSite.unpack(site);
            return site;
        });
        return new RunTarget(new Interview(folder, null, null, null, null, null), terminal::note).ofFolder(site, NAME);
    }
}
