package io.sitelift.internal.importing;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.address.LinkedFiles;
import io.sitelift.internal.address.SitePaths;
import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.NavLinks;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Assembles the documents of a site that has been read, and writes them with their sheets and files. */
final class SiteWriting {
    private static final int PAGES_BETWEEN_NOTICES = 25;

    private final Survey survey;
    private final ImportOptions options;
    private final SiteReading reading;
    private final SitePaths paths;
    private final OutputFolder out;
    private final LinkedFiles files;
    private final LinkRewriter links;
    private final List<Publisher> publishers;
    private final Delivery delivery;
    private final Assembler assembler;
    private final SiteChrome chrome;
    private final Accounts accounts;
    private final RepositoryNav repositoryNav;
    private final List<EdsDocument> documents = new ArrayList<>();
    private final List<ImportReport.Page> shared = new ArrayList<>();

    SiteWriting(
            Survey survey,
            ImportOptions options,
            SiteReading reading,
            SitePaths paths,
            OutputFolder out,
            PictureStore pictures) {
        this.survey = survey;
        this.options = options;
        this.reading = reading;
        this.paths = paths;
        this.out = out;
        files = new LinkedFiles(pictures, paths);
        links = new LinkRewriter(
                paths,
                files,
                survey.pages(PageSummary::analysed).stream()
                        .map(PageSummary::slug)
                        .collect(Collectors.toSet()));
        DaPictures daPictures = new DaPictures(
                options.mediaUrl(), survey.config(), options.visit().auth() || reading.loggedIn());
        publishers = options.formats().stream()
                .map(format -> new Publisher(format, out, options, pictures, daPictures))
                .toList();
        delivery = new Delivery(links, pictures, publishers, out.root());
        List<Draft> drafts =
                reading.pages().stream().map(SiteReading.ReadPage::draft).toList();
        assembler = new Assembler(options.fragments() ? drafts : List.of(), paths.taken());
        Optional<MountedFolder> around = checkout().or(() -> MountedFolder.around(out.root()));
        repositoryNav = RepositoryNav.of(
                options.nav(), around.orElse(null), survey.config().domain(), pictures);
        chrome = new SiteChrome(reading, paths, survey.siteName(), repositoryNav.document());
        accounts = new Accounts(
                chrome,
                reading.forms(),
                pictures,
                around.filter(MountedFolder::showsBackgrounds).isPresent());
        assemble();
    }

    /** The project whose dev server shows the pages. */
    Optional<MountedFolder> checkout() {
        return publishers.stream()
                .flatMap(publisher -> publisher.checkout().stream())
                .findFirst();
    }

    List<ImportReport.Page> writePages() {
        Map<String, EdsDocument> fragments = assembler.fragments();
        PageChecks checks = new PageChecks();
        for (int i = 0; i < documents.size(); i++) {
            checks.add(paths.of(reading.pages().get(i).entry().slug()), documents.get(i));
        }
        List<ImportReport.Page> pages = new ArrayList<>();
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
                    checks));
        }
        fragments.forEach((path, fragment) -> writeShared(path, fragment, false, List.of()));
        return pages;
    }

    /** Gives how many mappings now point at the sample. */
    int writeSample(SamplePage sample) {
        String path = paths.claim("/sample");
        writeShared(path, sample.document(survey.siteName()), true, sample.notes());
        sample.fragments().forEach((name, fragment) -> writeShared(name, fragment, false, List.of()));
        return checkout()
                .filter(found -> !found.mount().isEmpty())
                .map(found -> sample.fillCaptures(survey.project(), found.mount() + path))
                .orElse(0);
    }

    /** Writes the nav, the footer, the sheets and the linked files. Gives the entries of all documents that are no page. */
    List<ImportReport.Page> finish() {
        writeChrome();
        for (Publisher publisher : publishers) {
            reading.forms().all().entrySet().stream()
                    .filter(form -> delivery.linksTo(form.getValue() + ".json"))
                    .forEach(form -> publisher.write(form.getValue(), form.getKey()));
            files.files().forEach(publisher::copy);
            if (!options.sample()) {
                publisher.write("/redirects", paths.redirects());
            }
        }
        return shared;
    }

    /** Every page is assembled before any is written, as a link needs the heading ids of the page that it leads to. */
    private void assemble() {
        for (SiteReading.ReadPage page : reading.pages()) {
            String slug = page.entry().slug();
            Assembler.Assembled assembled = assembler.assemble(page.draft());
            documents.add(assembled.document().with(chrome.settingsOf(slug)));
            links.addAnchors(slug, page.draft().anchors(), assembled.headingIds());
            paths.alsoAt(slug, page.finalUrl());
            Stream.of(page.entry().url(), page.finalUrl()).distinct().forEach(url -> paths.redirect(slug, url));
        }
    }

    /** {@code whole} is the page's document, followed by its fragments. */
    private ImportReport.Page writePage(SiteReading.ReadPage page, List<EdsDocument> whole, PageChecks checks) {
        String slug = page.entry().slug();
        String path = paths.of(slug);
        List<Warning> notes = new ArrayList<>(paths.notes(slug));
        notes.addAll(page.notes());
        notes.addAll(checks.notes(path, whole));
        return accounts.ofPage(page, path, whole, delivery.deliver(path, whole.get(0), slug, true, notes));
    }

    private void writeShared(String path, EdsDocument document, boolean page, List<Warning> notes) {
        shared.add(accounts.ofShared(path, document, List.of(), delivery.deliver(path, document, null, page, notes)));
    }

    private void writeChrome() {
        for (SiteChrome.Included included : chrome.documents()) {
            boolean nav = chrome.navPaths().contains(included.path());
            List<Warning> notes = new ArrayList<>(included.notes());
            notes.addAll(nav ? repositoryNav.notes() : List.of());
            Delivery.Delivered delivered = delivery.deliver(included.path(), included.document(), null, false, notes);
            shared.add(accounts.ofShared(included.path(), included.document(), included.content(), delivered));
        }
        if (MountedFolder.around(out.root()).isPresent()) {
            JsonFiles.write(out.root().resolve(NavLinks.FILE), navLinks());
        }
    }

    /** For a header that is migrated later. */
    private NavLinks navLinks() {
        Set<String> addresses = new TreeSet<>(reading.sharedLinks());
        survey.config().pages().forEach(page -> addresses.add(page.url()));
        return NavLinks.of(chrome.navPaths(), addresses, links);
    }
}
