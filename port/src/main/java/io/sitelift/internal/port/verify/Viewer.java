package io.sitelift.internal.port.verify;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.Traffic;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.format.HtmlWriter;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.plan.PortedFile;
import io.sitelift.internal.port.sample.BlockSample;
import io.sitelift.internal.port.sample.Pieces;
import io.sitelift.internal.port.style.Variable;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.Renderer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Shows a sample on a site's own runtime, and notes what happens. */
record Viewer(Chromium chromium, PageServer server, Plan plan) {
    private static final String INSPECT = Scripts.bundle(Viewer.class, "inspect.js");
    private static final String MODULES = Scripts.bundle(Viewer.class, "modules.js");
    private static final String NO_PEERS = Resources.text(Viewer.class, "no-peers.js");
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAGE_LIMIT = Duration.ofSeconds(60);
    private static final int WINDOW_HEIGHT = 800;
    private static final int LONGEST_ERROR = 240;

    private record Around(List<Showing.Looks> elements) {}

    /** Without a sample, the page holds only the content around the block. */
    Showing show(ServedProject site, @Nullable BlockSample sample, int width) {
        String address = server.show(site, page(site, sample));
        return chromium.within(PAGE_LIMIT, () -> {
            Tab tab = chromium.newTab();
            tab.resize(width, WINDOW_HEIGHT);
            tab.devTools().runAtStart(NO_PEERS);
            try (EdsPage page = EdsPage.open(tab, address, PATIENCE)) {
                return examine(page, site, sample, width);
            }
        });
    }

    private Showing examine(EdsPage page, ServedProject site, @Nullable BlockSample sample, int width) {
        Tab tab = page.tab();
        World world = tab.devTools().isolate(INSPECT);
        if (sample != null && sample.origin() == BlockSample.Origin.TRIGGER) {
            world.run("provoke", plan.block());
        }
        String selector = "[data-block-name=\"" + plan.block() + "\"]";
        boolean found = page.reach(sample == null ? "main" : selector).state().equals("found") && sample != null;
        Showing.Measures measures = world.call(Showing.Measures.class, "measure", plan.block(), requiredVariables());
        List<Showing.Looks> around = world.call(Around.class, "around").elements();
        Optional<byte[]> picture = found ? page.picture() : Optional.empty();
        List<Axe.Violation> violations = found && width == Verifier.WIDE ? Axe.violations(tab, selector) : List.of();
        List<String> errors = new ArrayList<>(scriptErrors(tab));
        page.decoration().waiting().forEach(block -> errors.add("The block " + block + " never finished loading."));
        List<String> unreachable = new ArrayList<>();
        for (Traffic.Failed failed : tab.traffic().failed()) {
            String path = failed.url().replace(server.origin() + "/", "").replaceFirst("\\?.*", "");
            if (ProjectPaths.isRemote(path) || ServedProject.isContent(path)) {
                unreachable.add(ProjectPaths.isRemote(path) ? path : "/" + path);
            } else {
                errors.add("/" + path + " was not found.");
            }
        }
        List<String> reached = new ArrayList<>(tab.requests());
        tab.traffic().failed().forEach(failed -> reached.remove(failed.url()));
        List<String> unlinked = sample == null || site.laidOver().isEmpty() ? List.of() : unlinked(tab);
        return new Showing(
                page.decoration().started(),
                measures,
                errors.stream().distinct().toList(),
                unreachable.stream().distinct().toList(),
                reached,
                unlinked,
                around,
                violations,
                picture);
    }

    /** A failed request is logged too, but without its address. */
    private List<String> scriptErrors(Tab tab) {
        return tab.errors().stream()
                .filter(error -> !error.startsWith("Failed to load resource") && !error.startsWith("net::"))
                .map(this::tidy)
                .toList();
    }

    private String tidy(String error) {
        return PlainText.shortened(error.lines().findFirst().orElse("").replace(server.origin(), ""), LONGEST_ERROR);
    }

    private List<String> unlinked(Tab tab) {
        List<String> modules = plan.files().stream()
                .filter(file -> ProjectPaths.isScript(file.path()) && isModule(file))
                .map(PortedFile::path)
                .toList();
        return String.valueOf(tab.evaluate(MODULES + ".unresolved(" + Json.MAPPER.valueToTree(modules) + ")"))
                .lines()
                .map(this::tidy)
                .toList();
    }

    /** A classic script or a worker need not run as a module. */
    private boolean isModule(PortedFile file) {
        return !plan.source().script(file.entry().source()).exports().isEmpty()
                || file.path().equals(ProjectPaths.mainFile(plan.block(), ".js"));
    }

    private List<String> requiredVariables() {
        return plan.analysis().variables().stream()
                .filter(variable ->
                        variable.outcome() != Variable.Outcome.OWN && variable.outcome() != Variable.Outcome.FALLBACK)
                .map(Variable::targetName)
                .toList();
    }

    private String page(ServedProject site, @Nullable BlockSample sample) {
        // Some blocks reach for the text that precedes them in their section.
        String section = sample == null
                ? ""
                : Pieces.html(new Element("div")
                        .appendChildren(Pieces.piece("text").children())
                        .append(sample.html()));
        String main = Pieces.html(Pieces.piece("before").child(0))
                + section
                + Pieces.html(Pieces.piece("after").child(0));
        boolean triggers = sample != null && sample.origin() == BlockSample.Origin.TRIGGER;
        List<HtmlWriter.Meta> metas = plan.analysis().autoBlocking().stream()
                .flatMap(rule -> triggers ? rule.metadata().stream() : Stream.of())
                .map(name -> new HtmlWriter.Meta("name", name, "true"))
                .toList();
        return Renderer.render(
                "eds-page",
                new HtmlWriter.View(
                        "en",
                        "Block check",
                        metas,
                        site.project().text("head.html").strip(),
                        main));
    }
}
