package io.sitelift.internal.site.run;

import io.sitelift.internal.authoring.MigratedLooks;
import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.Styling;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.HeaderNav;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.record.FullRecords;
import io.sitelift.internal.site.asset.FontLab;
import io.sitelift.internal.site.asset.SiteFonts;
import io.sitelift.internal.site.asset.SiteIcons;
import io.sitelift.internal.site.asset.StylePictures;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.compose.PageLooks;
import io.sitelift.internal.site.fit.LookFitting;
import io.sitelift.internal.site.fit.SavedFits;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.LookBook;
import io.sitelift.internal.site.look.StableNames;
import io.sitelift.internal.site.repository.SiteRepository;
import io.sitelift.internal.site.sketch.Glyph;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.NodeKeys;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.site.style.StyleLibrary;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.visit.VisitOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Composes a site's pages with their looks, as the import reads them. */
public final class SiteStyling implements Styling, AutoCloseable {
    private final Project project;
    private final @Nullable SiteRepository repository;
    private final Consumer<String> progress;
    private final SavedDesign earlier;
    private final StableNames names;
    private final LookBook book;
    private final PageVisits visits;
    private final StyleLibrary library = new StyleLibrary();
    private final FontLab lab = new FontLab();
    private final SiteTraits traits = new SiteTraits();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, EdsDocument> footers = new HashMap<>();
    private final Map<String, PageEntry> entries = new HashMap<>();
    private final Map<String, List<Warning>> notes = new HashMap<>();
    private final LookUses uses = new LookUses();
    private final HeaderStep header;
    private @Nullable SiteAssets assets;
    private @Nullable PageStyles styles;
    private CodeWriting.@Nullable Written written;

    /** Without a repository it only composes, with the header of the last migration. */
    SiteStyling(Project project, VisitOptions visit, @Nullable SiteRepository repository, Consumer<String> progress) {
        this.project = project;
        this.repository = repository;
        this.progress = progress;
        earlier = SavedDesign.of(project).orElse(SavedDesign.NONE);
        header = new HeaderStep(project, visit, traits, earlier.header());
        names = new StableNames(earlier.names());
        book = new LookBook(names);
        visits = new PageVisits(project, visit);
        project.config().pages().forEach(page -> entries.put(page.slug(), page));
    }

    /** Present once the project's site has been migrated: its documents then need their looks. */
    public static Optional<SiteStyling> of(Project project, VisitOptions visit, Consumer<String> progress) {
        return SavedDesign.of(project).map(any -> new SiteStyling(project, visit, null, progress));
    }

    @Override
    public void preview(PageContent page) {
        PageEntry entry = Objects.requireNonNull(entries.get(page.slug()));
        NodeKeys keys = new NodeKeys(page.source().tree());
        visits.consider(entry, page, keys);
        traits.add(entry, page);
        book.preview(page.slug(), page.source().tree(), keys);
        // Reading a page makes known how large it shows each picture.
        page.without(Set.of());
    }

    @Override
    public void begin(PictureStore pictures, Downloads downloads) {
        visits.record(progress);
        warnings.addAll(visits.warnings());
        for (PageEntry page : visits.visited()) {
            PageRecord record = project.page(page).pageRecord();
            traits.addGround(
                    library.learn(new PageTree(record.snapshot(record.info().orElseThrow())), visits.snapshots(page)));
        }
        SiteFonts fonts = new SiteFonts(
                library.fonts(), new FullRecords(project, visits.visited().get(0))::fontFile, traits.letters(), lab);
        assets = new SiteAssets(
                fonts, new SiteIcons(fonts, lab, pictures, names), new StylePictures(pictures), pictures);
        if (repository != null) {
            names.reserve(SiteIcons.GROUP, repository.iconNames());
            assets.styled().addFavicon(traits.favicons(), downloads);
            header.migrate(repository, fonts, progress);
        }
        progress.accept("Finding the looks of " + PlainText.count(entries.size(), "page") + ".");
    }

    @Override
    public Optional<HeaderNav> nav() {
        return header.header().map(SavedDesign.Header::asNav);
    }

    @Override
    public Draft draft(PageContent page) {
        PageTree tree = page.source().tree();
        PageEntry entry = Objects.requireNonNull(entries.get(page.slug()));
        PageStyles own =
                visits.isVisited(page.slug()) ? library.learn(tree, visits.snapshots(entry)) : library.lend(tree);
        styles = own;
        page.source().keepLook(element -> iconOf(element, page.source()));
        Draft draft = new PageLooks(page, own, site()).draft();
        uses.add(page.slug(), draft, book.looks());
        if (own.guessed() > 0) {
            page.source()
                    .note(
                            "styles-guessed",
                            PlainText.count(own.guessed(), "element")
                                    + " of the page could not be found in a full record, and kept only their type and colour. Look at the page in the preview.");
        }
        notes.put(
                page.slug(),
                page.source().notes().stream()
                        .filter(note -> note.code().matches("hidden|styles-guessed|levelled|approximated|icon-font"))
                        .toList());
        return draft;
    }

    @Override
    public EdsDocument footer(PageContent page, Component footer) {
        String words = page.rootsOf(footer).stream().map(Node::text).collect(Collectors.joining(" "));
        return footers.computeIfAbsent(
                words, first -> new PageLooks(page, Objects.requireNonNull(styles), site()).footer(footer));
    }

    @Override
    public void finish() {
        if (repository == null) {
            return;
        }
        JsonFiles.write(
                project.designFile(),
                new SavedDesign(
                        names.all(),
                        List.copyOf(foreignBlocks()),
                        header.header().orElse(null)));
        SavedFits.restore(project, book.looks());
        writeCode(repository);
    }

    @Override
    public Optional<SectionPart> sampleOf(String slug, Component component) {
        return uses.of(slug, component).map(use -> use.showing(component));
    }

    /** What to tell a person who has imported without migrating again. */
    public List<Warning> importWarnings() {
        List<Warning> all = new ArrayList<>(warnings);
        MigratedLooks migrated = MigratedLooks.of(project);
        List<String> lacking = looks().stream()
                .filter(look -> uses.firstOf(look).isPresent() && !migrated.has(look.block(), look.name()))
                .map(look -> look.block() + " (" + look.name() + ")")
                .toList();
        if (!lacking.isEmpty()) {
            all.add(new Warning(
                    "looks-not-written",
                    "The documents name looks that the repository lacks: " + String.join(", ", lacking)
                            + ". Run migrate-site again."));
        }
        return all;
    }

    /** Adjusts the looks that have been written to how their pages render. */
    void fit(SiteRepository target, List<SiteComparison.Subject> pages) {
        if (new LookFitting(project, target.root(), pages).fit(book.looks())) {
            writeCode(target);
        }
    }

    private Optional<String> iconOf(Node element, SourcePage page) {
        Optional<String> name = assets().icons().nameOf(element, page.tree());
        if (name.isEmpty() && Glyph.of(element).isPresent()) {
            page.note(
                    "icon-font",
                    "The font of some icons could not be had, so they are missing, and a link that showed only one cannot be seen. Put SVGs into the icons folder, and type :name: where they belong.");
        }
        return name;
    }

    private void writeCode(SiteRepository target) {
        written = new CodeWriting(assets(), header, traits, project.config().domain())
                .write(target, book.looks(), Device.each(library::startOf), !footers.isEmpty());
    }

    @Override
    public void close() {
        lab.close();
    }

    List<Look> looks() {
        return book.looks();
    }

    PageVisits visits() {
        return visits;
    }

    LookUses uses() {
        return uses;
    }

    /** Empty until the code is in the repository. */
    Optional<CodeWriting.Written> written() {
        return Optional.ofNullable(written);
    }

    List<Warning> notesOn(String slug) {
        return notes.getOrDefault(slug, List.of());
    }

    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings);
        all.addAll(header.warnings());
        all.addAll(assets().styled().warnings());
        library.madeUp()
                .forEach(
                        device -> all.add(
                                new Warning(
                                        "layout-made-up",
                                        "At " + device.width()
                                                + " px some of the old pages do not fit the window. They got a layout of one column there, which scores low as it is meant to differ.")));
        return all;
    }

    private Set<String> foreignBlocks() {
        return repository == null ? Set.copyOf(earlier.foreignBlocks()) : repository.foreignBlocks();
    }

    private PageLooks.Site site() {
        PictureStore pictures = assets().pictures();
        return new PageLooks.Site(
                book,
                foreignBlocks(),
                source -> Optional.ofNullable(pictures.fetch(source).stored()).map(any -> pictures.size(source)),
                header.heights());
    }

    private SiteAssets assets() {
        return Objects.requireNonNull(assets);
    }
}
