package io.sitelift.internal.site.run;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.Format;
import io.sitelift.internal.importing.ImportOptions;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.compare.PageScore;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.report.DesignReport;
import io.sitelift.internal.site.repository.SiteRepository;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Migrates a site: its documents and its code, and then the comparison. */
public final class SiteMigration {
    private SiteMigration() {}

    public static void run(
            Survey survey, Path folder, boolean force, boolean compare, VisitOptions visit, Consumer<String> progress) {
        SiteRepository repository = SiteRepository.open(folder, force);
        try (SiteStyling styling = new SiteStyling(survey.project(), visit, repository, progress)) {
            ImportOptions options = new ImportOptions(
                    repository.root().resolve("drafts"), List.of(Format.HTML), false, false, force, true, null, visit);
            ImportReport imported = ContentImport.run(survey, options, styling).report();
            imported.failed().forEach(failure -> progress.accept(failure.toString()));
            List<PageScore> scores = List.of();
            if (compare) {
                List<SiteComparison.Subject> subjects =
                        subjects(styling.visits().visited(), imported);
                progress.accept("Comparing " + PlainText.count(subjects.size(), "page") + " with the old site.");
                scores = new SiteComparison(survey.project(), repository.root()).score(subjects, styling.looks());
            }
            JsonFiles.write(
                    survey.project().designFolder().resolve("design-report.json"), DesignReport.of(imported, scores));
        }
    }

    private static List<SiteComparison.Subject> subjects(List<PageEntry> visited, ImportReport imported) {
        Map<String, String> paths = new HashMap<>();
        imported.pages().forEach(page -> paths.put(page.slug(), page.path()));
        return visited.stream()
                .filter(page -> paths.containsKey(page.slug()))
                .map(page -> new SiteComparison.Subject(page, "/drafts" + paths.get(page.slug())))
                .toList();
    }
}
