package io.sitelift.internal.capture;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.BrowserSettings;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.devserver.AemCli;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.MappingCheck;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.survey.Survey;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the picture of each mapping that says where its block can be seen. */
public final class BlockCapture {
    private static final Duration DECORATION_LIMIT = Duration.ofSeconds(15);
    private static final Duration STEP_LIMIT = Duration.ofSeconds(70);

    private final Project project;
    private final CaptureOptions options;
    private @Nullable Chromium chromium;
    private @Nullable EdsPage page;
    private String pageUrl = "";

    private BlockCapture(Project project, CaptureOptions options) {
        this.project = project;
        this.options = options;
    }

    /** Tells {@code progress} of each shot as it is taken. A failed one leaves the earlier picture alone. */
    public static List<Shot> run(Project project, CaptureOptions options, AemCli cli, Consumer<Shot> progress) {
        List<Mapping> wanted = named(project, chosen(project, options.only()));
        BlockCapture capture = new BlockCapture(project, options);
        BlockPictures pictures = BlockPictures.of(project);
        List<Shot> shots = new ArrayList<>();
        try (Servers servers = new Servers(project.config().edsSample().baseUrl(), options, cli, project::warn)) {
            for (Mapping mapping : wanted) {
                Shot shot = capture.take(mapping, servers);
                if (shot.captured()) {
                    pictures.noteCaptured(mapping);
                }
                progress.accept(shot);
                shots.add(shot);
            }
        } finally {
            capture.closeBrowser();
        }
        return shots;
    }

    private static EdsCapture place(Mapping mapping) {
        return Objects.requireNonNull(mapping.edsCapture());
    }

    /** In the order of their pages, so that each page is loaded once. */
    private static List<Mapping> chosen(Project project, List<String> only) {
        Mappings mappings = Mappings.of(project);
        List<Mapping> all = mappings.mappings().stream()
                .filter(mapping -> mapping.edsCapture() != null)
                .toList();
        if (all.isEmpty()) {
            throw SiteliftException.badInput(
                    "No mapping has an edsCapture yet. Write them into component-mapping.json, or run: "
                            + NextStep.command(project, "import-content --sample --out <eds repo>/drafts"));
        }
        for (String name : only) {
            if (all.stream().noneMatch(mapping -> means(name, mapping))) {
                throw SiteliftException.badInput("--only " + name
                        + " names no mapping that has an edsCapture. These have one: "
                        + all.stream().map(mapping -> mapping.pair().id()).collect(Collectors.joining(", ")) + ".");
            }
        }
        // The sample page has no section for what no page has.
        List<Pair> unused = MappingCheck.of(Survey.of(project), mappings).unused();
        return all.stream()
                .filter(mapping ->
                        !only.isEmpty() || !place(mapping).onSamplePage() || !unused.contains(mapping.pair()))
                .filter(mapping -> only.isEmpty() || only.stream().anyMatch(name -> means(name, mapping)))
                .sorted(Comparator.comparing(mapping -> place(mapping).url()))
                .toList();
    }

    private static boolean means(String name, Mapping mapping) {
        return name.equalsIgnoreCase(mapping.site())
                || name.equalsIgnoreCase(mapping.pair().id());
    }

    /** The reports find a picture by its filename, so an entry without one gets one. */
    private static List<Mapping> named(Project project, List<Mapping> mappings) {
        List<Mapping> named = mappings.stream()
                .map(mapping -> place(mapping).filename().isBlank()
                        ? mapping.withCapture(new EdsCapture(
                                place(mapping).url(),
                                place(mapping).selector(),
                                mapping.pair().anchor() + ".png"))
                        : mapping)
                .toList();
        Mappings.save(project, named);
        return named;
    }

    private Shot take(Mapping mapping, Servers servers) {
        Pair pair = mapping.pair();
        EdsCapture place = place(mapping);
        Optional<Path> file = fileFor(place.filename());
        if (file.isEmpty() || place.url().isBlank() || place.selector().isBlank()) {
            return new Shot(
                    pair,
                    Shot.Outcome.FAILED,
                    "Its edsCapture needs a url, a selector, and a filename that stays within eds-screenshots.");
        }
        String url = servers.address(place.url().strip());
        Chromium browser = browser();
        try {
            return browser.within(STEP_LIMIT, () -> shoot(mapping, open(browser, url), file.get()));
        } catch (BrowserException e) {
            closeBrowser();
            String cause = e.kind() == BrowserException.Kind.TIMED_OUT
                    ? "it did not respond in time"
                    : e.networkError().isEmpty() ? e.getMessage() : e.networkError();
            return new Shot(
                    pair,
                    Shot.Outcome.FAILED,
                    url + " could not be shown (" + cause + "). Open it in a browser to see why.");
        }
    }

    private static Shot shoot(Mapping mapping, EdsPage page, Path file) {
        Pair pair = mapping.pair();
        EdsCapture place = place(mapping);
        if (page.status() >= 400) {
            return new Shot(
                    pair,
                    Shot.Outcome.FAILED,
                    place.url() + " answers with status " + page.status()
                            + ". Check the url, and that the page exists.");
        }
        if (!page.decoration().started()) {
            return new Shot(
                    pair,
                    Shot.Outcome.FAILED,
                    place.url() + " was never decorated. Check that it loads scripts/scripts.js"
                            + page.tab().errors().stream()
                                    .findFirst()
                                    .map(error -> " (" + PlainText.shortened(error, 160) + ")")
                                    .orElse("")
                            + ".");
        }
        EdsPage.Target target = page.reach(place.selector());
        if (target.state().equals("found") && showsOtherBlocks(mapping, target.blocks())) {
            return new Shot(
                    pair,
                    Shot.Outcome.SKIPPED,
                    "The sample page was written before it was mapped to " + mapping.eds()
                            + ". Write it again with import-content --sample.");
        }
        Optional<byte[]> picture = target.state().equals("found") ? page.picture() : Optional.empty();
        Optional<String> fault = page.fault(target.blocks());
        if (fault.isPresent()) {
            return new Shot(pair, Shot.Outcome.BROKEN, "The block's script failed: " + fault.get());
        }
        picture.ifPresent(png -> AtomicFiles.write(file, png));
        String selector = "The selector \"" + place.selector() + "\" ";
        return switch (target.state()) {
            case "invalid" -> new Shot(pair, Shot.Outcome.SKIPPED, selector + "is not valid CSS.");
            case "missing" ->
                new Shot(pair, Shot.Outcome.SKIPPED, selector + "matches nothing on " + place.url() + ".");
            case "loading" ->
                new Shot(
                        pair,
                        Shot.Outcome.BROKEN,
                        "It never finished loading. The page still waits for: "
                                + String.join(", ", page.decoration().waiting()) + ".");
            default ->
                picture.isPresent()
                        ? new Shot(pair, Shot.Outcome.CAPTURED, file.toString())
                        : new Shot(
                                pair,
                                Shot.Outcome.SKIPPED,
                                selector + "matches something that is hidden, empty or has removed itself.");
        };
    }

    /** Default content may have a table or a player in it, and a fragment gives way to its content. */
    private static boolean showsOtherBlocks(Mapping mapping, List<String> shown) {
        EdsAuthoring authoring = mapping.edsAuthoring();
        List<String> wanted = new ArrayList<>(Mapping.folderNames(mapping.eds()));
        if (authoring != null && !mapping.describesOtherBlocks()) {
            wanted.addAll(Mapping.folderNames(authoring.blockName()));
        }
        boolean ofOneBlock = place(mapping).selector().endsWith("[data-block-name]");
        boolean mayDiffer =
                wanted.contains("fragment") || (!ofOneBlock && (shown.isEmpty() || mapping.defaultContent()));
        return place(mapping).onSamplePage() && !mayDiffer && Collections.disjoint(wanted, shown);
    }

    private EdsPage open(Chromium browser, String url) {
        if (page == null || !url.equals(pageUrl)) {
            Optional.ofNullable(page).ifPresent(EdsPage::close);
            page = EdsPage.open(browser, url, DECORATION_LIMIT);
            pageUrl = url;
        }
        return page;
    }

    private Optional<Path> fileFor(String name) {
        Path folder = project.edsScreenshotsFolder();
        try {
            return Optional.of(folder.resolve(name).normalize())
                    .filter(file -> file.startsWith(folder) && !file.equals(folder));
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private Chromium browser() {
        if (chromium == null) {
            chromium = Chromium.launch(
                    new BrowserSettings(
                            project.config().viewport(),
                            options.headed(),
                            null,
                            null,
                            null,
                            false,
                            Map.of(),
                            Set.of(),
                            project::warn),
                    null);
        }
        return chromium;
    }

    private void closeBrowser() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
        chromium = null;
        page = null;
    }
}
