package io.sitelift.internal.site.run;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.Format;
import io.sitelift.internal.importing.ImportOptions;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.compare.PageScore;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.report.DesignFindings;
import io.sitelift.internal.site.report.DesignReport;
import io.sitelift.internal.site.report.DesignReports;
import io.sitelift.internal.site.report.ReportPictures;
import io.sitelift.internal.site.repository.SiteRepository;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Migrates a site: its documents and its code, then the comparison, and last the report. */
public final class SiteMigration {
    private static final String DRAFTS = "drafts";
    /** The warnings that say that a part of the work could not be done. */
    private static final Set<String> FAILURES =
            Set.of("not-visited", "not-compared", "block-failed", "block-not-extended", "header-failed");

    private final Survey survey;
    private final Options options;
    private final Consumer<String> progress;
    private final SiteRepository repository;
    private final MappingUpdate mappings;

    /**
     * How to migrate.
     *
     * @param force whether to overwrite what a person has edited
     */
    public record Options(Path repository, boolean force, boolean compare, VisitOptions visit) {}

    /** What a migration has done. */
    public record Result(ContentImport.Result imported, DesignReport report) {
        /** A low score is a result, and no failure. */
        public ExitStatus status() {
            boolean failed = !imported.report().failed().isEmpty()
                    || report.allWarnings().anyMatch(warning -> FAILURES.contains(warning.code()));
            return failed ? ExitStatus.SOME_FAILED : ExitStatus.DONE;
        }
    }

    private SiteMigration(Survey survey, Options options, Consumer<String> progress) {
        this.survey = survey;
        this.options = options;
        this.progress = progress;
        repository = SiteRepository.open(options.repository(), options.force());
        mappings = new MappingUpdate(survey);
    }

    public static Result run(Survey survey, Options options, Consumer<String> progress) {
        return new SiteMigration(survey, options, progress).run();
    }

    private Result run() {
        try (SiteStyling styling = new SiteStyling(survey.project(), options.visit(), repository, progress)) {
            ContentImport.Result imported = importWith(styling);
            Map<String, String> addresses = new HashMap<>();
            imported.report().pages().forEach(page -> addresses.put(page.slug(), "/" + DRAFTS + page.path()));
            mappings.aim(styling.uses(), addresses);
            ReportPictures pictures = new ReportPictures(survey.project());
            List<PageScore> scores = options.compare() ? compare(styling, addresses, pictures) : List.of();
            mappings.finish(styling.looks(), styling.uses(), pictures);
            DesignReport report = DesignFindings.report(made(styling, imported.report()), scores, pictures);
            DesignReports.write(survey, report);
            pictures.removeEarlierOnes();
            return new Result(imported, report);
        }
    }

    private ContentImport.Result importWith(SiteStyling styling) {
        Path file = survey.project().mappingFile();
        byte[] before = Files.exists(file)
                ? AtomicFiles.read(file)
                : Mappings.starterText().getBytes(StandardCharsets.UTF_8);
        mappings.suggest(repository.root());
        ImportOptions toDrafts = new ImportOptions(
                repository.root().resolve(DRAFTS),
                List.of(Format.HTML),
                false,
                false,
                options.force(),
                true,
                null,
                options.visit());
        try {
            return ContentImport.run(survey, toDrafts, styling);
        } finally {
            if (styling.written().isEmpty()) {
                // The suggestions would name blocks that were never written.
                AtomicFiles.write(file, before);
            }
        }
    }

    private List<PageScore> compare(SiteStyling styling, Map<String, String> addresses, ReportPictures pictures) {
        List<SiteComparison.Subject> subjects = new ArrayList<>();
        for (PageEntry page : styling.visits().visited()) {
            String address = addresses.get(page.slug());
            if (address != null) {
                subjects.add(new SiteComparison.Subject(page, address));
            }
        }
        progress.accept("Comparing " + PlainText.count(subjects.size(), "page") + " with the old site.");
        styling.fit(repository, subjects);
        return new SiteComparison(survey.project(), repository.root())
                .score(subjects, List.of(Device.values()), styling.looks(), (page, score, old, fresh) -> {
                    pictures.see(page, score, old, fresh);
                    mappings.see(page, score, old, fresh);
                });
    }

    private DesignFindings.Made made(SiteStyling styling, ImportReport imported) {
        CodeWriting.Written written = styling.written().orElseThrow();
        List<String> kept = new ArrayList<>(repository.kept());
        imported.spared().forEach(file -> kept.add(DRAFTS + "/" + file));
        List<Warning> warnings = new ArrayList<>(styling.warnings());
        warnings.addAll(repository.warnings());
        imported.failed()
                .forEach(failure -> warnings.add(new Warning(
                        "not-imported", "The page " + failure.slug() + " was not imported. " + failure.reason())));
        Path project = survey.project().root();
        Path root = repository.root().toAbsolutePath().normalize();
        return new DesignFindings.Made(
                (root.startsWith(project) ? project.relativize(root) : root).toString(),
                options.compare(),
                imported.pages(),
                styling.looks(),
                written.code().tokens().all(),
                written.starts(),
                written.fonts(),
                kept,
                warnings,
                styling::notesOn);
    }
}
