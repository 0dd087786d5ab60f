package io.sitelift.internal.cli;

import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.report.DesignReport;
import io.sitelift.internal.site.run.SiteMigration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what migrate-site has done. */
final class MigrationText {
    private static final int MOST_WARNINGS = 10;
    /** The design report has the rest. */
    private static final Set<String> URGENT_ON_A_PAGE = Set.of("not-compared", "block-failed", "needs-old-site");

    /** The header's advice is no fault, and the import has named its own failures. */
    private static final Set<String> LEFT_TO_THE_REPORT = Set.of("header", "not-imported");

    private MigrationText() {}

    static void print(SiteMigration.Result result, Project project, Terminal terminal) {
        DesignReport report = result.report();
        Path repository = project.root().resolve(report.repository());
        ImportText.print(result.imported(), project, terminal);
        printWarnings(report, repository, terminal);
        long sections = report.looks().stream()
                .filter(look -> look.block().equals(Look.SECTION))
                .count();
        terminal.say("Wrote " + PlainText.count(report.looks().size() - sections, "block variant") + " and "
                + PlainText.count(sections, "section style") + " to " + repository + ".");
        if (!report.fonts().isEmpty()) {
            terminal.say("Check the licence of each font: "
                    + report.fonts().stream().map(DesignReport.Font::family).collect(Collectors.joining(", ")) + ".");
        }
        terminal.say(
                "To see the site, run \"aem up --html-folder drafts\" or any static file server there, and open /drafts/.");
        terminal.say(likeness(report));
        terminal.say("Design report, with "
                + PlainText.count(report.allWarnings().count(), "note") + " for a person: " + project.designReport());
    }

    private static void printWarnings(DesignReport report, Path repository, Terminal terminal) {
        List<String> warnings = new ArrayList<>();
        // The import has named the documents that it kept.
        report.kept().stream()
                .filter(file -> !file.startsWith("drafts/"))
                .forEach(file ->
                        warnings.add(repository.resolve(file) + " was edited, so it is kept. --force overwrites it."));
        report.warnings().stream()
                .filter(warning -> !LEFT_TO_THE_REPORT.contains(warning.code()))
                .forEach(warning -> warnings.add(warning.message()));
        for (DesignReport.Page page : report.pages()) {
            page.notes().stream()
                    .filter(note -> URGENT_ON_A_PAGE.contains(note.code()))
                    .forEach(note -> warnings.add(page.path() + ": " + note.message()));
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> terminal.note("warning: " + warning));
        if (warnings.size() > MOST_WARNINGS) {
            terminal.note(
                    "The design report has " + PlainText.count(warnings.size() - MOST_WARNINGS, "more warning") + ".");
        }
    }

    private static String likeness(DesignReport report) {
        if (report.likeness().isEmpty()) {
            return report.compared()
                    ? "No page could be compared."
                    : "Skipped the comparison, so the report has no scores.";
        }
        long compared = report.pages().stream()
                .filter(page -> !page.likeness().isEmpty())
                .count();
        List<String> means = new ArrayList<>();
        report.likeness()
                .forEach((width, mean) ->
                        means.add(0, PlainText.percent(Math.round(mean * 1000), 1000) + "% at " + width + " px"));
        return "Likeness to the old site: " + String.join(", ", means) + ", on " + PlainText.number(compared) + " of "
                + PlainText.count(report.pages().size(), "page") + ".";
    }
}
