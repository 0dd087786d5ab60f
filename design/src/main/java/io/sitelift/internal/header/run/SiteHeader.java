package io.sitelift.internal.header.run;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.polish.KeyboardTrial;
import io.sitelift.internal.header.polish.Polisher;
import io.sitelift.internal.header.polish.Preview;
import io.sitelift.internal.header.read.HeaderReader;
import io.sitelift.internal.header.read.HeaderSite;
import io.sitelift.internal.header.report.HeaderAdvice;
import io.sitelift.internal.header.write.Artwork;
import io.sitelift.internal.header.write.BlockScript;
import io.sitelift.internal.header.write.NavDocument;
import io.sitelift.internal.header.write.NavForms;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.HeaderNav;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The header of a site that is migrated whole. The site's styles set {@code --nav-height} from its heights.
 *
 * @param files the block and its icons, by their paths in the repository
 * @param nav for {@code ImportOptions}
 * @param breakpoint the narrowest window, in pixels, in which it has {@code desktopHeight}
 * @param selector the source's elements that it was made of
 */
public record SiteHeader(
        Map<String, byte[]> files,
        HeaderNav nav,
        int desktopHeight,
        int phoneHeight,
        int breakpoint,
        String selector,
        List<Warning> warnings,
        List<String> todo) {
    private static final int MOST_ITERATIONS = 30;

    /**
     * What to migrate.
     *
     * @param selector null to have the header detected
     * @param fonts styles/fonts.css and the files that it names, by their paths in the repository. The spacing is fitted to them
     */
    public record Request(
            Project project,
            VisitOptions visit,
            String url,
            @Nullable String selector,
            Path repository,
            Map<String, byte[]> fonts) {}

    /**
     * Writes nothing. The repository's styles and icons play no part, so a second run gives the same bytes. Throws {@link SiteliftException} for a page that cannot be loaded or shows no header.
     */
    public static SiteHeader of(Request request, Consumer<String> progress) {
        progress.accept("Reading the header.");
        Design design;
        NavForms nav;
        try (HeaderSite site = new HeaderSite(request.project(), request.url(), request.visit())) {
            design = Design.of(new HeaderReader(site, request.selector(), null, phase -> {}).read(), true);
            Artwork artwork = new Artwork(design.source().cutOuts(), site::fetch, path -> Optional.empty());
            artwork.addBackdrops(design);
            nav = new NavForms(NavDocument.of(design, artwork), artwork);
        }
        progress.accept("Fitting the header.");
        Polisher.Polished polished;
        KeyboardTrial trial;
        try (Preview preview = new Preview()) {
            preview.open(
                    barePage(request.fonts()),
                    HeaderMigration.draft(design, BlockScript.of(design, ""), nav),
                    design.url());
            polished = Polisher.polish(design, preview, MOST_ITERATIONS);
            trial = KeyboardTrial.of(design, preview, polished.css());
        }
        design = polished.design();
        Map<String, byte[]> files = nav.artwork().codeFiles();
        files.put(HeaderMigration.SCRIPT, utf8(BlockScript.of(design, Checkout.at(request.repository()))));
        files.put(HeaderMigration.STYLES, utf8(polished.css()));
        List<Warning> warnings = new ArrayList<>(design.source().warnings());
        trial.lostLinks()
                .forEach(link -> warnings.add(new Warning(
                        "header-link-lost",
                        "The new header lacks the link to " + link + ". Add it to the nav document.")));
        trial.faults().forEach(fault -> warnings.add(new Warning("header-check-failed", fault)));
        return new SiteHeader(
                files,
                new HeaderNav(nav.document(), nav.artwork().pictureFiles()),
                polished.height(Screen.DESKTOP),
                polished.height(Screen.PHONE),
                design.breakpoint(),
                design.source().selector(),
                warnings,
                HeaderAdvice.contentTodo(design, nav.artwork()));
    }

    private static Map<String, byte[]> barePage(Map<String, byte[]> fonts) {
        Map<String, byte[]> site = new HashMap<>(fonts);
        site.put("styles/styles.css", utf8("@import url(\"fonts.css\");"));
        return site;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
