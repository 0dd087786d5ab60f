package io.sitelift.internal.render;

import io.sitelift.internal.config.Palette;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Pictures;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns a survey's facts into links, labels and pictures, as seen from one report's file. */
public final class Presenter {
    /** Up to here pictures load at once, so that printing and saving never wait for them. */
    private static final int MOST_EAGER_PAGES = 40;

    private static final int PAGES_SHOWN = 8;
    private static final int PAGES_FOLDED = 92;
    private static final int THIN_RATIO = 7;

    private final Survey survey;
    private final Project project;
    private final Palette palette;
    private final Edition edition;
    private final Path report;
    private final Path folder;
    private final Map<String, PageLink> links = new HashMap<>();
    private final Map<Pair, Label> labels = new HashMap<>();

    public Presenter(Survey survey, Path report) {
        this(survey, report, Edition.PROJECT);
    }

    public Presenter(Survey survey, Path report, Edition edition) {
        this.survey = survey;
        this.edition = edition;
        this.report = report;
        project = survey.project();
        palette = new Palette(survey.config());
        folder = Objects.requireNonNull(report.getParent());
    }

    public Survey survey() {
        return survey;
    }

    Edition edition() {
        return edition;
    }

    Palette palette() {
        return palette;
    }

    /** A file or folder beside the report. */
    Path beside(String name) {
        return folder.resolve(name);
    }

    /**
     * @param stamp of the report's inputs; the import report's is worked out here
     * @param mapped whether to link to the mapping report and the guide
     */
    public Frame frame(String title, String stamp, boolean mapped) {
        List<Frame.Tab> tabs = new ArrayList<>(
                List.of(tab("Inventory", project.inventoryReport()), tab("Overview", project.overviewReport())));
        if (mapped) {
            // An earlier release wrote the guide only in Markdown.
            boolean onlyMarkdown = Files.exists(project.authoringGuide())
                    && !Files.exists(project.authoringGuidePage())
                    && !project.authoringGuidePage().startsWith(folder);
            Path guide = onlyMarkdown ? project.authoringGuide() : project.authoringGuidePage();
            tabs.addAll(List.of(tab("Mapping", project.mappingReport()), tab("Authoring guide", guide)));
        }
        // The import's own reports add their tab themselves, as they may not exist yet.
        if (Files.exists(project.importReport()) && !project.importReport().startsWith(folder)) {
            tabs.add(tab("Import", project.importReport()));
        }
        // migrate-site writes its report last, after the import's.
        if (project.isMigrated()) {
            tabs.add(tab("Design", project.designReport()));
        }
        boolean ofImport = report.equals(project.importReport());
        return new Frame(
                title, survey.siteName(), tabs, ofImport ? Stamps.ofImport(survey, Mappings.of(project)) : stamp);
    }

    /** A relative address, so that the project can be moved. */
    public String href(Path file) {
        StringJoiner address = new StringJoiner("/");
        folder.relativize(file)
                .forEach(name -> address.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20")));
        return address.toString();
    }

    /** The address of a picture, in the form that this edition has it in. */
    public String image(Path picture) {
        return href(edition.whole(picture));
    }

    /** The address if it is safe to follow, else null. */
    public static @Nullable String webAddress(String url) {
        return url.matches("(?is)https?://.*") ? url : null;
    }

    public Path folderOf(String slug) {
        return project.page(survey.page(slug).entry()).path();
    }

    public @Nullable String thumbnail(PageSummary page) {
        return Pictures.in(folderOf(page.slug()), page.thumbnail())
                .map(file -> href(edition.thumbnail(file)))
                .orElse(null);
    }

    public PageLink link(PageSummary page) {
        return links.computeIfAbsent(
                page.slug(),
                slug -> new PageLink(
                        survey.titleOf(page),
                        survey.nameOf(page),
                        page.path(),
                        page.analysed() ? href(folderOf(slug).resolve(PageFolder.REVIEW)) : null));
    }

    /** {@code label} is what the overview filters by, to list the pages that do not fit here. */
    public PageGroup links(List<String> slugs, Label label) {
        List<PageLink> first = slugs.stream()
                .limit(PAGES_SHOWN + PAGES_FOLDED)
                .map(slug -> link(survey.page(slug)))
                .toList();
        int shown = Math.min(PAGES_SHOWN, first.size());
        return new PageGroup(
                slugs.size(),
                first.subList(0, shown),
                first.subList(shown, first.size()),
                first.size() < slugs.size() ? pagesWith(label) : null);
    }

    /** The overview's matrix, filtered. */
    private String pagesWith(Label label) {
        return href(project.overviewReport()) + "?show=" + label.key() + "#matrix";
    }

    public Label label(Pair pair) {
        return labels.computeIfAbsent(
                pair,
                unused -> new Label(pair.type(), pair.variant(), palette.ofType(pair.type()), "c-" + pair.anchor()));
    }

    public Label label(String type) {
        return label(new Pair(type, null));
    }

    /** Each template's label, the largest template first. */
    public Map<String, Label> templates() {
        Map<String, Label> templates = new LinkedHashMap<>();
        for (String name : survey.templates().keySet()) {
            templates.put(
                    name,
                    new Label(name, null, palette.ofTemplate(name, templates.size()), "t-" + Slugs.fileName(name)));
        }
        return templates;
    }

    public String loading() {
        return survey.size() > MOST_EAGER_PAGES ? "lazy" : "eager";
    }

    /** The component's own picture, else its part of the page's; empty where the files are gone. */
    public Optional<Picture> picture(Example example) {
        PageImages images = imagesOf(example);
        return images.of(example.component())
                .or(() -> images.around(example.component()))
                .map(shown -> picture(example, shown));
    }

    /** The picture with its parts marked, else the plain one. */
    public Optional<Picture> anatomy(Example example) {
        return imagesOf(example)
                .anatomy(example.component())
                .map(shown -> picture(example, shown))
                .or(() -> picture(example));
    }

    private PageImages imagesOf(Example example) {
        return new PageImages(this, example.page(), example.pagePicture(), example.lean());
    }

    private Picture picture(Example example, ShownPicture shown) {
        Component component = example.component();
        PageLink page = link(survey.page(example.page()));
        String place = page.href() + "#" + URLEncoder.encode(component.id(), StandardCharsets.UTF_8);
        return new Picture(
                shown,
                Pair.of(component).id() + " on " + page.name(),
                component.rect().width() > THIN_RATIO * component.rect().height(),
                loading(),
                new PageLink(page.title(), page.name(), page.path(), place),
                () -> imagesOf(example).standalone(component));
    }

    private Frame.Tab tab(String label, Path file) {
        return new Frame.Tab(label, href(file), file.equals(report));
    }
}
