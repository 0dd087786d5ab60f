package io.sitelift.internal.header.run;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.Transaction;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.polish.KeyboardTrial;
import io.sitelift.internal.header.polish.Polisher;
import io.sitelift.internal.header.polish.Preview;
import io.sitelift.internal.header.read.HeaderReader;
import io.sitelift.internal.header.read.HeaderSite;
import io.sitelift.internal.header.repo.Repository;
import io.sitelift.internal.header.report.HeaderReport;
import io.sitelift.internal.header.report.Reporter;
import io.sitelift.internal.header.source.OverlayRecipe;
import io.sitelift.internal.header.source.Phase;
import io.sitelift.internal.header.write.Artwork;
import io.sitelift.internal.header.write.BlockScript;
import io.sitelift.internal.header.write.ImportedNavs;
import io.sitelift.internal.header.write.NavDocument;
import io.sitelift.internal.header.write.NavForms;
import io.sitelift.internal.header.write.Stylesheet;
import io.sitelift.internal.nav.MigratedNav;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Migrates a site's header. Nothing is written until everything has succeeded. */
public final class HeaderMigration {
    static final String SCRIPT = "blocks/header/header.js";
    static final String STYLES = "blocks/header/header.css";
    /** EDS serves no folder whose name starts with a dot. */
    private static final String USUAL_OUT = ".sitelift/header";

    private final HeaderOptions options;
    private final Consumer<String> progress;
    private Phase phase = Phase.CHECK;

    private HeaderMigration(HeaderOptions options, Consumer<String> progress) {
        this.options = options;
        this.progress = progress;
    }

    public static HeaderReport run(HeaderOptions options, Consumer<String> progress) {
        HeaderMigration migration = new HeaderMigration(options, progress);
        try {
            return migration.migrate();
        } catch (SiteliftException e) {
            throw migration.failure(e.status(), String.valueOf(e.getMessage()), e);
        } catch (BrowserException e) {
            throw migration.failure(
                    ExitStatus.SOME_FAILED, "The browser failed (" + e.getMessage() + "). Run the command again.", e);
        } catch (RuntimeException e) {
            throw migration.failure(
                    ExitStatus.SOME_FAILED,
                    "Something unforeseen went wrong (" + e + "). SITELIFT_DEBUG=1 shows the details for a bug report.",
                    e);
        }
    }

    private HeaderReport migrate() {
        enter(Phase.CHECK);
        Repository repository = Repository.checked(options.repository());
        Path recipeFile = options.overlayRecipe();
        OverlayRecipe recipe = recipeFile == null ? null : JsonFiles.read(recipeFile, OverlayRecipe.class);
        Design design;
        NavForms nav;
        try (HeaderSite site = new HeaderSite(options.source(), options.browserRecipe(), options.visit(), progress)) {
            enter(Phase.FIND);
            design = Design.of(new HeaderReader(site, options.headerSelector(), recipe, this::enter).read(), false);
            Artwork artwork = new Artwork(design.source().cutOuts(), site::fetch, repository::read);
            artwork.addBackdrops(design);
            nav = new NavForms(NavDocument.of(design, artwork), artwork);
        }
        enter(Phase.WRITE);
        Map<String, byte[]> code = draft(design, BlockScript.of(design, repository.checkout()), nav);

        enter(Phase.POLISH);
        Polisher.Polished polished;
        KeyboardTrial trial;
        try (Preview preview = new Preview()) {
            preview.open(repository.code(), code, design.url());
            polished = Polisher.polish(design, preview, options.maxIterations());
            trial = KeyboardTrial.of(design, preview, polished.css());
        }
        design = polished.design();
        code.put(SCRIPT, BlockScript.of(design, repository.checkout()).getBytes(StandardCharsets.UTF_8));
        code.put(STYLES, polished.css().getBytes(StandardCharsets.UTF_8));

        enter(Phase.REPORT);
        Path out = Objects.requireNonNullElse(options.out(), repository.root().resolve(USUAL_OUT))
                .toAbsolutePath()
                .normalize();
        ImportedNavs imported = new ImportedNavs(repository.root(), nav);
        Map<String, byte[]> changes = new LinkedHashMap<>(code);
        changes.putAll(imported.navs());
        Reporter reporter = new Reporter(design, repository, imported.forUpload(), polished, trial, out);
        HeaderReport report = reporter.report(changes, imported.warnings());
        Map<Path, byte[]> files = reporter.files(report);

        phase = Phase.WRITE;
        repository.requireReplaceable(code);
        changes.forEach((path, bytes) -> files.put(repository.root().resolve(path), bytes));
        files.putAll(imported.ledgers());
        Transaction.write(files);
        return report;
    }

    /** The files that show the header, before any correction. */
    static Map<String, byte[]> draft(Design design, String script, NavForms nav) {
        Map<String, byte[]> code = new LinkedHashMap<>();
        code.put(SCRIPT, script.getBytes(StandardCharsets.UTF_8));
        code.put(STYLES, Stylesheet.of(design, design.values()).getBytes(StandardCharsets.UTF_8));
        code.put(MigratedNav.FILE, nav.plain().getBytes(StandardCharsets.UTF_8));
        code.putAll(nav.artwork().files());
        return code;
    }

    private void enter(Phase next) {
        phase = next;
        progress.accept("Phase: " + next.id());
    }

    private SiteliftException failure(ExitStatus status, String message, Throwable cause) {
        return new SiteliftException(
                status, "The " + phase.id() + " phase failed. " + message + " The repository is as it was.", cause);
    }
}
