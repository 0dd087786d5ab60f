package io.sitelift.internal.cli;

import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.NextStep;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says what an import has done. */
final class ImportText {
    private static final int MOST_WARNINGS = 10;
    private static final Set<String> URGENT = Set.of(
            "missing-picture",
            "missing-block",
            "collision",
            "unmapped",
            "header-mismatch",
            "frameset",
            "empty",
            "limit");

    private ImportText() {}

    static void print(ContentImport.Result result, Project project, Terminal terminal) {
        ImportReport report = result.report();
        Path out = project.root().resolve(report.out());
        report.failed()
                .forEach(failure ->
                        terminal.note("warning: " + failure.slug() + " was not imported. " + failure.reason()));
        Stream.concat(report.pages().stream(), report.shared().stream())
                .flatMap(page -> page.notes().stream()
                        .filter(note -> URGENT.contains(note.code()))
                        .map(note -> "warning: " + page.path() + ": " + note.message()))
                .limit(MOST_WARNINGS)
                .forEach(terminal::note);
        report.spared()
                .forEach(file -> terminal.note("warning: " + out.resolve(file)
                        + " was edited, or is not Sitelift's, so it was not overwritten. --force overwrites it."));
        if (report.pages().isEmpty()) {
            report.shared().stream()
                    .filter(page -> page.path().startsWith("/sample"))
                    .flatMap(page -> page.files().stream())
                    .forEach(file -> terminal.say("Sample page: " + out.resolve(file)));
        } else {
            terminal.say("Imported " + PlainText.count(report.pages().size(), "page") + " to " + out + ".");
            terminal.say("Kept " + report.words().label() + " of the words, "
                    + report.pictures().label() + " of the pictures and "
                    + report.links().label() + " of the links.");
        }
        printLeftovers(report.leftovers(), terminal);
        terminal.say("Import report, with " + PlainText.count(report.allNotes().count(), "note") + " for a person: "
                + result.reportFile());
    }

    private static void printLeftovers(List<ImportReport.Leftover> leftovers, Terminal terminal) {
        list(leftovers, ImportReport.Leftover::removed, "Removed %s that no page needs now:", terminal);
        list(
                leftovers,
                ImportReport.Leftover::edited,
                "Kept %s that a person has edited, and that no page needs now:",
                terminal);
        list(
                leftovers,
                file -> !file.removed() && !file.edited(),
                "An earlier import left %s that no page needs now, for --prune to remove:",
                terminal);
    }

    private static void list(
            List<ImportReport.Leftover> leftovers,
            Predicate<ImportReport.Leftover> wanted,
            String heading,
            Terminal terminal) {
        List<ImportReport.Leftover> files = leftovers.stream().filter(wanted).toList();
        if (!files.isEmpty()) {
            terminal.say(heading.replace("%s", PlainText.count(files.size(), "file")));
            files.stream().limit(MOST_WARNINGS).forEach(file -> terminal.say("  " + file.file()));
        }
        if (files.size() > MOST_WARNINGS) {
            terminal.say("  and " + PlainText.number(files.size() - MOST_WARNINGS) + " more, which the report lists");
        }
    }

    static void printNext(ContentImport.Result result, boolean sample, Project project, Terminal terminal) {
        if (result.captures() > 0) {
            terminal.say("Filled in edsCapture for " + PlainText.count(result.captures(), "mapping") + ".");
            String repository = String.valueOf(result.repository());
            terminal.say("Next: "
                    + NextStep.command(
                            project,
                            "capture-eds --eds-repo "
                                    + (repository.matches("[\\w./-]+")
                                            ? repository
                                            : "'" + repository.replace("'", "'\\''") + "'")));
        } else if (sample) {
            terminal.note(
                    "No edsCapture was filled in. That takes the html format, --out <eds repo>/drafts, and mappings that have none yet.");
        }
    }
}
