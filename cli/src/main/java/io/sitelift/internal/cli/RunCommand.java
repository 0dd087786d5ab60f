package io.sitelift.internal.cli;

import io.sitelift.internal.project.Project;
import io.sitelift.internal.run.RunTarget;
import io.sitelift.internal.survey.Discovered;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description =
                "Does it all: makes the project, finds and analyses pages, suggests mappings and builds the reports.",
        footer = {"", "Example:", "  sitelift run https://www.example.com/ --max-pages 30"})
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "URL|FOLDER",
            arity = "0..1",
            description = "A site, a folder of HTML files, or a project to go on with. Default: the current project.")
    private @Nullable String target;

    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private StartOptions start;

    @Mixin
    private WholeJob job;

    @SuppressWarnings("UnusedVariable") // Taken so that a script's start-analysis flags work here too.
    @Option(
            names = {"-y", "--yes"},
            description = "Has no effect: run never asks.")
    private boolean yes;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        RunTarget targets = new RunTarget(start.interview(projectFlag.given().orElse(null), null), terminal::note);
        return job.run(
                        terminal,
                        () -> start.configure(target == null ? projectFlag.open() : targets.project(target)),
                        this::findsPages)
                .code();
    }

    /** Pages that a person chose, or that an earlier search chose for a project, stay as they are unless more are asked for. */
    private boolean findsPages(Project project) {
        boolean asked = Stream.of("--max-pages", "--include", "--exclude", "--own-site")
                .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption);
        boolean goingOn = (target == null || RunTarget.isProject(target)) && Files.exists(Discovered.file(project));
        return asked || !(start.listsPages() || goingOn);
    }
}
