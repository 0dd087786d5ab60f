package io.sitelift.internal.importing;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.address.LinkedFiles;
import io.sitelift.internal.address.SitePaths;
import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.Plans;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports a site: reads every record, gives out paths, assembles the documents, writes them, and reports. */
public final class ContentImport {
    private static final int PAGES_BETWEEN_NOTICES = 25;

    private final Survey survey;
    private final ImportOptions options;
    private final Plans plans;
    private final SiteReading reading;
    private final SitePaths paths;
    private final List<ImportReport.Page> pages = new ArrayList<>();
    private final List<ImportReport.Page> shared = new ArrayList<>();
    private int captures;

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
        if (survey.pages(PageSummary::analysed).isEmpty()) {
            throw SiteliftException.badInput(
                    "No page has been analysed yet. Run: " + NextStep.command(survey.project(), "analyze-page --all"));
        }
        Path folder = Objects.requireNonNullElse(
                options.out(), ImportReports.folder(survey.project()).resolve("documents"));
        try (OutputFolder out =
                new OutputFolder(folder.toAbsolutePath().normalize(), ".sitelift-import.json", options.force())) {
            return new ContentImport(survey, options).into(out);
        }
    }

    private Result into(OutputFolder out) {
        // The sample needs every page too, so that its nav, links and sheets are those of the whole import.
        survey.pages(PageSummary::analysed).forEach(reading::readPage);
        SamplePage sample = options.sample() ? new SamplePage(survey, plans, reading) : null;
        try (Downloads downloads = new Downloads(survey.project(), options.visit(), reading.lastRecorded());
                PictureStore pictures = new PictureStore(downloads, reading.pictures())) {
            LinkedFiles files = new LinkedFiles(downloads, paths);
            LinkRewriter links = new LinkRewriter(
                    paths,
                    files,
                    survey.pages(PageSummary::analysed).stream()
                            .map(PageSummary::slug)
                            .collect(Collectors.toSet()));
            List<Publisher> publishers = options.formats().stream()
                    .map(format -> new Publisher(format, out, options, pictures))
                    .toList();
            Optional<Checkout> checkout = publishers.stream()
                    .flatMap(publisher -> publisher.checkout().stream())
                    .findFirst();
            Delivery delivery = new Delivery(links, pictures, publishers, out.root());
            Assembler assembler = new Assembler(
                    options.fragments()
                            ? reading.pages().stream()
                                    .map(SiteReading.ReadPage::draft)
                                    .toList()
                            : List.of(),
                    paths.taken());
            SiteChrome chrome = new SiteChrome(reading, paths, survey.siteName());
            List<EdsDocument> documents = assemble(assembler, chrome, links);
            if (sample == null) {
                writePages(documents, assembler.fragments(), delivery, pictures);
            } else {
                writeSample(sample, delivery, checkout);
            }
            chrome.documents()
                    .forEach(included ->
                            writeShared(included.path(), included.document(), false, included.notes(), delivery));
            for (Publisher publisher : publishers) {
                reading.forms().all().entrySet().stream()
                        .filter(form -> delivery.linksTo(form.getValue() + ".json"))
                        .forEach(form -> publisher.write(form.getValue(), form.getKey()));
                files.files().forEach(publisher::copy);
                if (sample == null) {
                    publisher.write("/redirects", paths.redirects());
                }
            }
            return new Result(
                    report(out),
                    ImportReports.file(survey.project(), options.sample()),
                    captures,
                    checkout.map(Checkout::root).orElse(null));
        }
    }

    /** Every page is assembled before any is written, as a link needs the heading ids of the page that it leads to. */
    private List<EdsDocument> assemble(Assembler assembler, SiteChrome chrome, LinkRewriter links) {
        List<EdsDocument> documents = new ArrayList<>();
        for (SiteReading.ReadPage page : reading.pages()) {
            Assembler.Assembled assembled = assembler.assemble(page.draft());
            documents.add(
                    assembled.document().with(chrome.settingsOf(page.entry().slug())));
            String slug = page.entry().slug();
            links.addAnchors(slug, page.draft().anchors(), assembled.headingIds());
            paths.alsoAt(slug, page.finalUrl());
            Stream.of(page.entry().url(), page.finalUrl()).distinct().forEach(url -> paths.redirect(slug, url));
        }
        return documents;
    }

    private void writePages(
            List<EdsDocument> documents, Map<String, EdsDocument> fragments, Delivery delivery, PictureStore pictures) {
        for (int i = 0; i < documents.size(); i++) {
            if (i % PAGES_BETWEEN_NOTICES == 0) {
                survey.project()
                        .warn("Fetching pictures and writing documents: " + i + " of "
                                + PlainText.count(documents.size(), "page") + " done.");
            }
            EdsDocument document = documents.get(i);
            Stream<EdsDocument> included = document.allSpans()
                    .map(span -> fragments.get(Fields.text(span.href())))
                    .filter(Objects::nonNull);
            pages.add(writePage(
                    reading.pages().get(i),
                    Stream.concat(Stream.of(document), included).toList(),
                    delivery,
                    pictures));
        }
        fragments.forEach((path, fragment) -> writeShared(path, fragment, false, List.of(), delivery));
    }

    /** {@code whole} is the page's document, followed by its fragments. */
    private ImportReport.Page writePage(
            SiteReading.ReadPage page, List<EdsDocument> whole, Delivery delivery, PictureStore pictures) {
        String slug = page.entry().slug();
        List<Warning> notes =
                Stream.concat(paths.notes(slug).stream(), page.notes().stream()).toList();
        Delivery.Delivered delivered = delivery.deliver(paths.of(slug), whole.get(0), slug, true, notes);
        Set<String> saved = whole.stream()
                .flatMap(EdsDocument::allSpans)
                .filter(span -> span.is(Span.Kind.PICTURE)
                        && pictures.fetch(span.source()).stored() != null)
                .flatMap(span -> reading.pictures().wanted(span.source()).addresses().stream())
                .collect(Collectors.toSet());
        Visible visible = page.visible();
        return new ImportReport.Page(
                slug,
                page.entry().url(),
                paths.of(slug),
                delivered.files(),
                delivered.blocks(),
                visible.wordsIn(whole),
                visible.picturesAmong(saved),
                visible.linksIn(whole),
                delivered.notes());
    }

    private void writeSample(SamplePage sample, Delivery delivery, Optional<Checkout> checkout) {
        String path = paths.claim("/sample");
        writeShared(path, sample.document(survey.siteName()), true, sample.notes(), delivery);
        sample.fragments().forEach((name, fragment) -> writeShared(name, fragment, false, List.of(), delivery));
        captures = checkout.filter(found -> !found.mount().isEmpty())
                .map(found -> sample.fillCaptures(survey.project(), found.mount() + path))
                .orElse(0);
    }

    private void writeShared(String path, EdsDocument document, boolean page, List<Warning> notes, Delivery delivery) {
        Delivery.Delivered delivered = delivery.deliver(path, document, null, page, notes);
        ImportReport.Share none = ImportReport.Share.NONE;
        shared.add(new ImportReport.Page(
                "", "", path, delivered.files(), delivered.blocks(), none, none, none, delivered.notes()));
    }

    private ImportReport report(OutputFolder out) {
        Path project = survey.project().root();
        ImportReport report = new ImportReport(
                (out.root().startsWith(project) ? project.relativize(out.root()) : out.root()).toString(),
                options.formats().stream().map(Format::id).toList(),
                ImportReport.Share.sum(pages, ImportReport.Page::words),
                ImportReport.Share.sum(pages, ImportReport.Page::pictures),
                ImportReport.Share.sum(pages, ImportReport.Page::links),
                pages,
                shared,
                reading.failed(),
                options.sample() ? 0 : paths.redirects().rows().size(),
                out.spared());
        ImportReports.write(survey, report, options.sample());
        return report;
    }
}
