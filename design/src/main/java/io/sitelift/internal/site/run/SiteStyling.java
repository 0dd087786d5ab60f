package io.sitelift.internal.site.run;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.compose.Styling;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.header.run.SiteHeader;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.HeaderNav;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.record.FullRecords;
import io.sitelift.internal.site.asset.FontLab;
import io.sitelift.internal.site.asset.SiteFonts;
import io.sitelift.internal.site.asset.SiteIcons;
import io.sitelift.internal.site.asset.StylePictures;
import io.sitelift.internal.site.code.BaseStyles;
import io.sitelift.internal.site.code.SiteCode;
import io.sitelift.internal.site.compose.PageLooks;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.LookBook;
import io.sitelift.internal.site.look.StableNames;
import io.sitelift.internal.site.repository.SiteRepository;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.site.style.StyleLibrary;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Composes a site's pages with their looks, as the import reads them. */
public final class SiteStyling implements Styling, AutoCloseable {
    private static final int STARTERS_NAV_PX = 64;

    private final Project project;
    private final VisitOptions visit;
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
    private SavedDesign.@Nullable Header header;
    private @Nullable SiteAssets assets;
    private @Nullable PageStyles styles;
    private @Nullable Written written;

    /** What has gone into the repository. */
    record Written(SiteCode code, List<SiteFonts.Font> fonts, int icons, List<Integer> starts) {}

    /** Without a repository it only composes, with the header of the last migration. */
    SiteStyling(Project project, VisitOptions visit, @Nullable SiteRepository repository, Consumer<String> progress) {
        this.project = project;
        this.visit = visit;
        this.repository = repository;
        this.progress = progress;
        earlier = SavedDesign.of(project).orElse(SavedDesign.NONE);
        header = earlier.header();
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
        visits.consider(entry, page);
        traits.add(entry, page);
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
            migrateHeader(repository, fonts);
        }
        progress.accept("Finding the looks of " + PlainText.count(entries.size(), "page") + ".");
    }

    @Override
    public Optional<HeaderNav> nav() {
        return Optional.ofNullable(header).map(SavedDesign.Header::asNav);
    }

    @Override
    public Draft draft(PageContent page) {
        PageTree tree = page.source().tree();
        PageEntry entry = Objects.requireNonNull(entries.get(page.slug()));
        PageStyles own =
                visits.isVisited(page.slug()) ? library.learn(tree, visits.snapshots(entry)) : library.lend(tree);
        styles = own;
        page.source().keepLook(element -> assets().icons().nameOf(element, tree));
        Draft draft = new PageLooks(page, own, site()).draft();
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
                        .filter(note -> note.code().matches("hidden|styles-guessed"))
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
        JsonFiles.write(SavedDesign.file(project), new SavedDesign(names.all(), List.copyOf(foreignBlocks()), header));
        writeCode(repository);
    }

    private void writeCode(SiteRepository target) {
        SiteAssets own = assets();
        List<Integer> starts = Device.each(library::startOf);
        SiteCode code = new SiteCode(
                book.looks(),
                new BaseStyles(book.looks(), traits.ground()),
                new SiteCode.Surroundings(starts, own.fonts()::withFallback, own.styled()::copy));
        // Writing the rules is what asks for their fallbacks and pictures.
        code.blocks().forEach(code::blockStyles);
        code.globalStyles(navHeights(), 0, "");
        String absent = Stream.of(
                        traits.header().isEmpty() ? "body > header" : "", footers.isEmpty() ? "body > footer" : "")
                .filter(name -> !name.isEmpty())
                .map(name -> "/* The old site had none. */\n" + name + " {\n  display: none;\n}\n")
                .collect(Collectors.joining("\n"));
        String more = Stream.of(absent, own.fonts().fallbackRules(), own.icons().rules())
                .filter(css -> !css.isEmpty())
                .collect(Collectors.joining("\n"));
        String global = code.globalStyles(navHeights(), header == null ? 0 : header.breakpoint(), more);
        Map<String, byte[]> files = new TreeMap<>(header == null ? Map.of() : header.files());
        String headerStyles = new String(
                        files.getOrDefault("blocks/header/header.css", new byte[0]), StandardCharsets.UTF_8)
                .toLowerCase(Locale.ROOT);
        Set<String> families = code.families();
        SiteFonts.Hosted hosted = own.fonts()
                .host(
                        family -> families.stream().anyMatch(family::equalsIgnoreCase)
                                || headerStyles.contains(family.toLowerCase(Locale.ROOT)),
                        project.config().domain());
        Stream.of(hosted.files(), own.icons().files(), own.styled().files()).forEach(files::putAll);
        target.write(code, global, files);
        written = new Written(code, hosted.fonts(), own.icons().files().size(), starts);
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

    Written written() {
        return Objects.requireNonNull(written);
    }

    List<Warning> notesOn(String slug) {
        return notes.getOrDefault(slug, List.of());
    }

    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings);
        all.addAll(header == null ? List.of() : header.warnings());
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

    private void migrateHeader(SiteRepository target, SiteFonts fonts) {
        Optional<SiteTraits.HeaderPlace> place = traits.header();
        if (place.isEmpty() || !target.takesHeader()) {
            header = null;
            place.ifPresent(
                    any -> warnings.add(
                            new Warning(
                                    "own-header",
                                    "The repository's header block is not the boilerplate's, so it stays, and gets a nav of the usual form. --force replaces it with the old site's header.")));
            return;
        }
        try {
            Map<String, byte[]> files =
                    fonts.host(family -> true, project.config().domain()).files();
            PageEntry page = place.get().page();
            String inputs = Digests.of(project.page(page)
                            .pageRecord()
                            .info()
                            .map(RecordInfo::content)
                            .orElse("")
                    + place.get().selector()
                    + files.keySet());
            if (header == null || !header.inputs().equals(inputs) || target.isForced()) {
                SiteHeader.Request request = new SiteHeader.Request(
                        project, visit, page.url(), place.get().selector(), target.root(), files);
                header = SavedDesign.Header.of(SiteHeader.of(request, progress), inputs);
            }
        } catch (SiteliftException | BrowserException failure) {
            warnings.add(new Warning(
                    "header-failed",
                    "The header could not be read, so "
                            + (header == null ? "the repository's own stays" : "that of the last run stays") + ". "
                            + failure.getMessage()));
        }
    }

    private List<Integer> navHeights() {
        SavedDesign.Header own = header;
        if (own == null) {
            return Device.each(device -> traits.header().isEmpty() ? 0 : STARTERS_NAV_PX);
        }
        return Device.each(device -> device.width() >= own.breakpoint() ? own.desktopHeight() : own.phoneHeight());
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
                navHeights());
    }

    private SiteAssets assets() {
        return Objects.requireNonNull(assets);
    }

    private record SiteAssets(SiteFonts fonts, SiteIcons icons, StylePictures styled, PictureStore pictures) {}
}
