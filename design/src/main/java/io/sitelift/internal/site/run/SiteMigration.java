package io.sitelift.internal.site.run;

import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.Format;
import io.sitelift.internal.importing.ImportOptions;
import io.sitelift.internal.site.repository.SiteRepository;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Migrates a site: its documents and its code, and then the comparison. */
public final class SiteMigration {
    private SiteMigration() {}

    public static void run(Survey survey, Path folder, boolean force, VisitOptions visit, Consumer<String> progress) {
        SiteRepository repository = SiteRepository.open(folder, force);
        try (SiteStyling styling = new SiteStyling(survey.project(), visit, repository, progress)) {
            ImportOptions options = new ImportOptions(
                    repository.root().resolve("drafts"), List.of(Format.HTML), false, false, force, true, null, visit);
            ContentImport.run(survey, options, styling)
                    .report()
                    .failed()
                    .forEach(failure -> progress.accept(failure.toString()));
        }
    }
}
