package io.sitelift.internal.importing;

import io.sitelift.internal.address.SitePaths;
import io.sitelift.internal.compose.Plans;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.nav.NavLinks;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports a site: reads every record, gives out paths, has the documents written, and reports. */
public final class ContentImport {
    private final Survey survey;
    private final ImportOptions options;
    private final Plans plans;
    private final SiteReading reading;
    private final SitePaths paths;

    /**
     * What an import has done.
     *
     * @param captures how many mappings were pointed at the sample page
     * @param repository the EDS project that the pages went into, if any
     */
    public record Result(
            ImportReport report,
            Path reportFile,
            int captures,
            @Nullable Path repository) {}

    private ContentImport(Survey survey, ImportOptions options) {
        this.survey = survey;
        this.options = options;
        plans = new Plans(survey);
        reading = new SiteReading(survey, plans);
        paths = new SitePaths(survey.config().domain(), survey.config().pages());
    }

    public static Result run(Survey survey, ImportOptions options) {
        return run(survey, options, null);
    }

    /** With a {@code styling}, the pages keep their look. */
    public static Result run(Survey survey, ImportOptions options, @Nullable Styling styling) {
        if (survey.pages(PageSummary::analysed).isEmpty()) {
            throw SiteliftException.badInput(
                    "No page has been analysed yet. Run: " + NextStep.command(survey.project(), "analyze-page --all"));
        }
        Path folder = Objects.requireNonNullElse(
                options.out(), ImportReports.folder(survey.project()).resolve("documents"));
        try (OutputFolder out =
                new OutputFolder(folder.toAbsolutePath().normalize(), NavLinks.LEDGER, options.force())) {
            return new ContentImport(survey, options).into(out, styling);
        }
    }

    private Result into(OutputFolder out, @Nullable Styling styling) {
        // The sample needs every page too, so that its nav, links and sheets are those of the whole import.
        List<PageSummary> analysed = survey.pages(PageSummary::analysed);
        for (PageSummary page : analysed) {
            if (styling == null) {
                reading.readPage(page, null);
            } else {
                reading.with(page, open -> styling.preview(open.composer().content()));
            }
        }
        try (Downloads downloads = new Downloads(survey.project(), options.visit(), reading.lastRecorded());
                PictureStore pictures = new PictureStore(downloads, reading.pictures())) {
            if (styling != null) {
                styling.begin(pictures, downloads);
                analysed.forEach(page -> reading.readPage(page, styling));
                styling.finish();
            }
            SamplePage sample = options.sample() ? new SamplePage(survey, plans, reading, styling) : null;
            SiteWriting writing = new SiteWriting(
                    survey,
                    styling == null ? options : options.withNav(styling.nav().orElse(null)),
                    reading,
                    paths,
                    out,
                    pictures);
            List<ImportReport.Page> pages = List.of();
            int captures = 0;
            if (sample == null) {
                pages = writing.writePages();
            } else {
                captures = writing.writeSample(sample);
            }
            List<ImportReport.Page> shared = writing.finish();
            return new Result(
                    report(out, pages, shared),
                    ImportReports.file(survey.project(), options.sample()),
                    captures,
                    writing.checkout().map(MountedFolder::root).orElse(null));
        }
    }

    private ImportReport report(OutputFolder out, List<ImportReport.Page> pages, List<ImportReport.Page> shared) {
        Path project = survey.project().root();
        List<ImportReport.Page> counted = options.sample()
                ? List.of()
                : Stream.concat(pages.stream(), shared.stream()).toList();
        ImportReport report = new ImportReport(
                (out.root().startsWith(project) ? project.relativize(out.root()) : out.root()).toString(),
                options.formats().stream().map(Format::id).toList(),
                ImportReport.Share.sum(counted, ImportReport.Page::words),
                ImportReport.Share.sum(counted, ImportReport.Page::pictures),
                ImportReport.Share.sum(counted, ImportReport.Page::links),
                pages,
                shared,
                reading.failed(),
                options.sample() ? 0 : paths.redirects().rows().size(),
                out.spared(),
                options.sample() ? List.of() : Leftovers.of(out, waiting(pages), options.prune()));
        ImportReports.write(survey, report, options.sample());
        return report;
    }

    /** The paths of the project's pages that this run has not written. */
    private Set<String> waiting(List<ImportReport.Page> written) {
        Set<String> waiting = new HashSet<>();
        survey.config().pages().forEach(page -> waiting.add(paths.of(page.slug())));
        written.forEach(page -> waiting.remove(page.path()));
        return waiting;
    }
}
