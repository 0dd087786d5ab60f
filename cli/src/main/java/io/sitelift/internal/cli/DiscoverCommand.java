package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.visit.SiteVisitor;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "discover",
        description = "Adds pages from the site's sitemaps and links.",
        footer = {"", "Example:", "  sitelift discover --max-pages 100 --exclude '/tag/*'"})
final class DiscoverCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private DiscoverOptions options;

    @Mixin
    private VisitFlags visit;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        return projectFlag.writing(project -> {
            try (SiteVisitor visitor = SiteVisitor.open(project, visit.options())) {
                if (options.discover(project, visitor, terminal).failure() != null) {
                    return ExitStatus.SOME_FAILED.code();
                }
            }
            terminal.say("Next: " + NextStep.command(project, "analyze-page --all"));
            return ExitStatus.DONE.code();
        });
    }
}
