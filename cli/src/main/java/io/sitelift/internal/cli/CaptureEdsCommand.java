package io.sitelift.internal.cli;

import io.sitelift.internal.capture.BlockCapture;
import io.sitelift.internal.capture.CaptureOptions;
import io.sitelift.internal.capture.Shot;
import io.sitelift.internal.devserver.AemCli;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "capture-eds",
        description =
                "Takes a picture of each mapped block on the EDS dev server, and rebuilds the mapping report and the guide.",
        footer = {"", "Example:", "  sitelift capture-eds --eds-repo ../my-eds-site --only card:with-image"})
final class CaptureEdsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Option(
            names = "--only",
            paramLabel = "SITE[:VARIANT]",
            split = ",",
            description = "Capture only these mappings. A type alone means all its variants.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--headed", description = "Show the browser's window.")
    private boolean headed;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "The dev server's address. Default: edsSample.baseUrl in site-config.json.")
    private @Nullable String baseUrl;

    @Option(
            names = "--eds-repo",
            paramLabel = "DIR",
            description = "The EDS project in which to start aem up, unless a dev server runs already.")
    private @Nullable Path repository;

    @Override
    public Integer call() {
        CaptureOptions options = new CaptureOptions(only, headed, baseUrl, repository, false);
        return projectFlag.writing(
                project -> capture(project, options, Terminal.of(spec)).code());
    }

    /** Captures, rebuilds the reports, and says how it went. */
    static ExitStatus capture(Project project, CaptureOptions options, Terminal terminal) {
        List<Shot> shots = BlockCapture.run(
                project,
                options,
                new AemCli(System.getenv(), terminal::note),
                shot -> terminal.note("  " + shot.outcome().id() + " "
                        + shot.pair().id() + (shot.captured() ? "" : ": " + shot.detail())));
        Reports.writeAll(Survey.of(project));
        List<String> missed = shots.stream()
                .filter(shot -> !shot.captured())
                .map(shot -> shot.pair().id() + " (" + shot.outcome().id() + ")")
                .toList();
        terminal.say("Captured " + (shots.size() - missed.size()) + " of " + PlainText.count(shots.size(), "block")
                + " into " + project.edsScreenshotsFolder() + ".");
        if (!missed.isEmpty()) {
            terminal.say("Not captured: " + String.join(", ", missed) + ". Their earlier pictures, if any, are kept.");
        }
        terminal.say("Side by side: " + project.mappingReport());
        return missed.isEmpty() ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }
}
