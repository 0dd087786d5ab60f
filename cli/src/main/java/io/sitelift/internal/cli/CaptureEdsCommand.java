package io.sitelift.internal.cli;

import io.sitelift.internal.browser.Machine;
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
import picocli.CommandLine.Option;

@Command(
        name = "capture-eds",
        description =
                "Takes a picture of each mapped block on the EDS dev server, and rebuilds the mapping report and the guide.",
        footer = {"", "Example:", "  sitelift capture-eds --eds-repo ../my-eds-site --only card:with-image"})
final class CaptureEdsCommand implements Callable<Integer> {

    @Mixin
    private JsonFlag json;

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
        CaptureOptions options = new CaptureOptions(only, headed, baseUrl, repository);
        return projectFlag.writing(project -> {
            List<Shot> shots = capture(project, options, json.terminal());
            json.print(
                    project,
                    status -> shots.forEach(shot -> status.withArray("captures")
                            .addObject()
                            .put("pair", shot.pair().id())
                            .put("outcome", shot.outcome().id())
                            .put("detail", shot.detail())));
            return statusOf(shots).code();
        });
    }

    private static ExitStatus statusOf(List<Shot> shots) {
        return shots.stream().allMatch(Shot::captured) ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    /** Captures, rebuilds the reports, and says how it went. */
    private static List<Shot> capture(Project project, CaptureOptions options, Terminal terminal) {
        List<Shot> shots = BlockCapture.run(
                project,
                options,
                new AemCli(Machine.current(), terminal::note),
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
        return shots;
    }
}
