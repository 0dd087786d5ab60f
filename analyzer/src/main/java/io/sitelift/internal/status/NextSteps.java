package io.sitelift.internal.status;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.Coverage;
import io.sitelift.internal.survey.Discovered;
import io.sitelift.internal.survey.NextStep;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the one command that brings a project furthest. */
record NextSteps(Project project) {
    /** What import-report.json says of how the import was run. */
    record LastImport(@Nullable String out, List<String> formats) {
        LastImport {
            formats = Fields.list(formats);
        }
    }

    /** What design-report.json says of where the site went. */
    record LastMigration(@Nullable String repository) {}

    /** A failed page comes after the reports, as one that stays broken must not hold them up. */
    NextStep after(
            Status.Pages pages,
            List<Status.Problem> outdated,
            Coverage coverage,
            List<Status.Deliverable> deliverables,
            Status.Deliverable imported,
            Status.Deliverable design) {
        if (pages.total() == 0
                || (pages.total() == 1 && pages.pending() == 1 && !Files.exists(Discovered.file(project)))) {
            return step("discover", "Find the site's pages.");
        }
        if (pages.pending() > 0) {
            return step("analyze-page --all", "Analyse the " + PlainText.count(pages.pending(), "waiting page") + ".");
        }
        if (outdated.stream().anyMatch(page -> page.code().equals(Status.Problem.RECORDING_CHANGED))) {
            return step("analyze-page --all", "Apply the changed settings.");
        }
        if (!outdated.isEmpty()) {
            return step("analyze-page --all --offline", "Apply the changed rules and detection settings.");
        }
        if (pages.failed() == pages.total()) {
            return step("analyze-page --all", "Mend the cause of the failures, then try again.");
        }
        if (!deliverables.get(0).current() || !deliverables.get(1).current()) {
            return step("build-inventory", "Bring the inventory and the overview up to date.");
        }
        if (!coverage.unmapped().isEmpty()) {
            return step("map-to-eds", "Choose the blocks that are missing; --suggest does it unasked.");
        }
        if (!deliverables.stream().allMatch(Status.Deliverable::current)) {
            return step("build-mapping", "Bring the mapping report and the guide up to date.");
        }
        if (design.stale() || (project.isMigrated() && !design.current())) {
            return step(
                    "migrate-site --eds-repo " + lastRepository(),
                    design.stale()
                            ? "The new site is from other results or mappings. Run it again, with any other options that you gave."
                            : "The last migration did not finish.");
        }
        if (imported.stale()) {
            return step(
                    "import-content" + lastImportOptions(),
                    "The import is from other results or mappings. Run it again, with any other options that you gave.");
        }
        if (pages.failed() + pages.stale() > 0) {
            return step("analyze-page --all", "Try the failed and stale pages again.");
        }
        if (!coverage.suggested().isEmpty()) {
            return step("map-to-eds", "Confirm or change the suggested mappings.");
        }
        String rebuild = design.current() ? "" : " To rebuild the site in EDS, run migrate-site.";
        return new NextStep(null, "Nothing is left to do: the deliverables are ready to send." + rebuild);
    }

    private String lastRepository() {
        try {
            Path file = project.designReport().resolveSibling("design-report.json");
            String repository = JsonFiles.read(file, LastMigration.class).repository();
            return repository == null ? "DIR" : NextStep.argument(project.root().resolve(repository));
        } catch (SiteliftException goneOrDamaged) {
            return "DIR";
        }
    }

    /** Without them the command would write a second set of documents, and leave the stale one. */
    private String lastImportOptions() {
        LastImport last;
        try {
            last = JsonFiles.read(project.importReport().resolveSibling("import-report.json"), LastImport.class);
        } catch (SiteliftException goneOrDamaged) {
            return "";
        }
        Path usual = project.importReport().resolveSibling("documents");
        Path out = last.out() == null ? usual : project.root().resolve(last.out());
        boolean onlyHtml = last.formats().stream().allMatch("html"::equals);
        return (out.equals(usual) ? "" : " --out " + NextStep.argument(out))
                + (onlyHtml ? "" : " --format " + String.join(",", last.formats()));
    }

    private NextStep step(String arguments, String reason) {
        return new NextStep(NextStep.command(project, arguments), reason);
    }
}
