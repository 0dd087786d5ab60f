package io.sitelift.internal.cli;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.header.report.HeaderReport;
import io.sitelift.internal.header.run.HeaderMigration;
import io.sitelift.internal.header.run.HeaderOptions;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate-header",
        description = "Rebuilds a site's header as an EDS header block and a nav document.",
        footer = {
            "",
            "Examples:",
            "  sitelift migrate-header https://www.example.com/ --eds-repo ../my-site",
            "  sitelift migrate-header saved/home.html --header-selector \"#masthead\""
        })
final class MigrateHeaderCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "URL", description = "A page that shows the header, or a saved copy of it.")
    private String source;

    @Option(
            names = "--eds-repo",
            paramLabel = "DIR",
            description = "The EDS repository, with a clean working tree. Default: the current folder.")
    private Path repository = Path.of("");

    @Option(
            names = "--header-selector",
            paramLabel = "CSS",
            description = "The header's elements. Default: they are detected.")
    private @Nullable String headerSelector;

    @Option(
            names = "--overlay-recipe",
            paramLabel = "FILE",
            description = "JSON with \"selectors\" and an \"action\" (hide, remove or click) that clears the page.")
    private @Nullable Path overlayRecipe;

    @Option(
            names = "--browser-recipe",
            paramLabel = "FILE",
            description = "JSON with the user agent, headers, cookies or proxy that the site needs.")
    private @Nullable Path browserRecipe;

    @Option(names = "--max-iterations", paramLabel = "N", description = "The most corrections to try. Default: 30.")
    private int maxIterations = 30;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where the report and the documents to upload go. Default: .sitelift/header in the repository.")
    private @Nullable Path out;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The longest time for one visit of the page. Default: 180.")
    private int timeoutSeconds = 180;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        if (maxIterations < 0) {
            throw SiteliftException.badInput("--max-iterations takes a number from 0 up.");
        }
        if (timeoutSeconds < 1) {
            throw SiteliftException.badInput("--timeout takes a number of seconds from 1 up.");
        }
        Terminal terminal = Terminal.of(spec);
        VisitOptions visit = new VisitOptions(false, false, Duration.ofSeconds(timeoutSeconds), null);
        HeaderReport report = HeaderMigration.run(
                new HeaderOptions(
                        source, repository, out, headerSelector, overlayRecipe, browserRecipe, maxIterations, visit),
                terminal::note);
        report.warnings().forEach(warning -> terminal.note("Warning: " + warning));
        if (json) {
            terminal.say(JsonFiles.text(report).strip());
        } else {
            print(report, terminal);
        }
        return report.status().code();
    }

    private static void print(HeaderReport report, Terminal terminal) {
        terminal.say("Rows: "
                + report.rows().stream().map(HeaderReport.RowSummary::kind).collect(Collectors.joining("; ")));
        terminal.say(
                "Links kept: " + report.links().kept() + " of " + report.links().source());
        for (HeaderReport.Comparison at : report.comparisons()) {
            if (at.differingPixelsPercent() != null) {
                terminal.say("At " + at.width() + " px: " + at.differingPixelsPercent() + "% of pixels differ"
                        + (at.medianBoxDistancePx() == null
                                ? ""
                                : ", median box distance " + at.medianBoxDistancePx() + " px"));
            }
        }
        terminal.say("Files");
        report.files()
                .forEach(file -> terminal.say(String.format(Locale.ROOT, "  %-9s %s", file.change(), file.path())));
        terminal.say("To do by hand");
        report.todo().forEach(task -> terminal.say("  - " + task));
        report.links().lost().forEach(link -> terminal.say("Lost link: " + link));
        report.faults().forEach(fault -> terminal.say("Failed check: " + fault));
        terminal.say("To upload: " + report.outputs().word() + " or "
                + report.outputs().da());
        terminal.say("Report: " + report.outputs().report());
    }
}
