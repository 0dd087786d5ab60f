package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.export.Export;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.status.Status;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description =
                "Saves the deliverables as an Excel workbook with an estimate, CSV files, PDFs and one zip for a client.",
        footer = {"", "Example:", "  sitelift export --format xlsx,pdf --out handover"})
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description =
                    "xlsx, csv, pdf or zip. The zip holds the HTML reports, and the other formats named with it. Default: all.")
    private List<Export.Form> forms = List.of(Export.Form.values());

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go. Default: exports in the project.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Overwrite files that a person has edited.")
    private boolean force;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        return projectFlag.writing(project -> {
            Survey survey = Survey.of(project).requireResults();
            Reports.writeAll(survey);
            ReviewPages.write(survey);
            warnOfWhatIsStale(StatusCommand.status(survey), terminal);
            Export.Result result = Export.run(
                    survey,
                    new Export.Writers(
                            edition -> Reports.writeAll(survey, edition),
                            edition -> ReviewPages.write(survey, edition)),
                    Set.copyOf(forms),
                    Objects.requireNonNullElse(out, project.root().resolve("exports")),
                    force);
            result.written().forEach(file -> terminal.say(file.toString()));
            result.spared()
                    .forEach(
                            file -> terminal.note(
                                    "Warning: " + file
                                            + " was edited, so it is kept as it is and may be out of date. --force overwrites it, and --out DIR writes a new one elsewhere."));
            return ExitStatus.DONE.code();
        });
    }

    /** The reports are written anew, but from results and an import that only their own commands renew. */
    private static void warnOfWhatIsStale(Status status, Terminal terminal) {
        if (status.pages().stale() > 0) {
            terminal.note("Warning: the export has out-of-date results for "
                    + PlainText.count(status.pages().stale(), "page") + ". sitelift status says why, and what to run.");
        }
        if (status.imported().stale()) {
            terminal.note("Warning: the import report is from other results or mappings. Run import-content again.");
        }
        if (status.design().stale()) {
            terminal.note("Warning: the design report is from other results or mappings. Run migrate-site again.");
        }
    }
}
