package io.sitelift.internal.cli;

import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.port.BlockPort;
import io.sitelift.internal.port.PortOptions;
import io.sitelift.internal.port.judge.PortVerdict;
import io.sitelift.internal.port.output.PackageWriter;
import io.sitelift.internal.port.output.PortReport;
import io.sitelift.internal.port.verify.Check;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate-block",
        description = "Ports a block from one EDS project to another.",
        footer = {
            "",
            "Examples:",
            "  sitelift migrate-block tabs --from aem-block-collection --to my-site",
            "  sitelift migrate-block tabs --from aem-block-collection --to my-site --apply"
        })
final class MigrateBlockCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", description = "The block, as its folder is named.")
    private String block;

    @Option(names = "--from", paramLabel = "DIR", required = true, description = "The EDS project that has the block.")
    private Path from;

    @Option(names = "--to", paramLabel = "DIR", required = true, description = "The EDS project that is to get it.")
    private Path to;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the package goes. Default: ./NAME-port.")
    private @Nullable Path out;

    @Option(names = "--verify", description = "Try the package on the target in a browser, without writing there.")
    private boolean verify;

    @Option(names = "--apply", description = "Verify the package, and write it into the target.")
    private boolean apply;

    @Option(names = "--force", description = "Overwrite files that differ. The package keeps a copy of the target's.")
    private boolean force;

    @Option(names = "--online", description = "Let the verifying browser reach other hosts, such as CDNs.")
    private boolean online;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        PortReport report =
                BlockPort.run(new PortOptions(block, from, to, out, apply, verify, force, online), terminal::note);
        if (json) {
            terminal.say(JsonFiles.text(report).strip());
        } else {
            print(report, terminal);
        }
        if (!report.conflicts().isEmpty()) {
            String files = String.join(", ", report.conflicts());
            terminal.note(
                    switch (report.application()) {
                        case REFUSED ->
                            "sitelift: Nothing was applied, since the target has other versions of " + files
                                    + ". Compare them with the package's, or overwrite them with --force.";
                        case APPLIED ->
                            "Replaced " + files + ". The old versions are in " + Path.of(report.out(), "replaced")
                                    + ".";
                        case NOT_ASKED -> "Warning: The target has other versions of " + files + ".";
                    });
        }
        return report.status().code();
    }

    private void print(PortReport report, Terminal terminal) {
        PortVerdict verdict = report.analysis().verdict();
        terminal.say("Verdict on " + report.manifest().block() + ": "
                + verdict.advice().words());
        verdict.scores()
                .forEach(score ->
                        terminal.say(String.format(Locale.ROOT, "  %-22s %d of 5", score.name(), score.value())));
        terminal.say(String.format(
                Locale.ROOT,
                "  %-22s %.1f%%",
                "Project-specific code",
                verdict.share().percent()));
        terminal.say("Files");
        report.manifest()
                .files()
                .forEach(file -> terminal.say("  " + file.target()
                        + (file.changes().isEmpty() ? "" : ": " + String.join("; ", file.changes()))));
        if (report.application() == PortReport.Application.APPLIED) {
            terminal.say("Written to " + to + ": "
                    + (report.written().isEmpty() ? "nothing, as it has it all" : String.join(", ", report.written())));
        }
        if (verify || report.application() == PortReport.Application.APPLIED) {
            terminal.say("Checklist");
            for (Check check : report.checklist()) {
                terminal.say(
                        String.format(Locale.ROOT, "  %-7s %s", check.state().id(), check.title()));
                if (check.state() != Check.State.PASSED) {
                    check.details().forEach(detail -> terminal.say("            " + detail));
                }
            }
        }
        terminal.say("Left to do");
        report.steps().stream()
                .filter(step -> !step.done())
                .forEach(step -> terminal.say(
                        "  " + step.text() + "\n" + step.code().indent(6).stripTrailing()));
        terminal.say("Steps: " + Path.of(report.out(), PackageWriter.STEPS));
        terminal.say("Report: " + Path.of(report.out(), PackageWriter.REPORT));
    }
}
