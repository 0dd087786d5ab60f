package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.visit.SiteVisitor;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "discover",
        description = "Adds pages from the site's sitemaps and links.",
        footer = {"", "Example:", "  sitelift discover --max-pages 100 --exclude '/tag/*'"})
final class DiscoverCommand implements Callable<Integer> {

    @Mixin
    private JsonFlag json;

    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private DiscoverOptions options;

    @Mixin
    private VisitFlags visit;

    @Override
    public Integer call() {
        Terminal terminal = json.terminal();
        return projectFlag.writing(project -> {
            boolean found;
            try (SiteVisitor visitor = SiteVisitor.open(project, visit.options())) {
                found = options.discover(project, visitor, terminal).failure() == null;
            }
            if (found) {
                terminal.say("Next: " + NextStep.command(project, "analyze-page --all"));
            }
            json.print(project);
            return (found ? ExitStatus.DONE : ExitStatus.SOME_FAILED).code();
        });
    }
}
