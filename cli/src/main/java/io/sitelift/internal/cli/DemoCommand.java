package io.sitelift.internal.cli;

import io.sitelift.internal.demo.DemoSite;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.lock.ProjectLock;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.run.RunTarget;
import io.sitelift.internal.start.Interview;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs the whole job on a small site that ships with Sitelift.")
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
        return job.run(terminal, () -> open(terminal), project -> true).code();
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
