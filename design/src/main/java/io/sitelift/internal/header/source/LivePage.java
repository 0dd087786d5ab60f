package io.sitelift.internal.header.source;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.detect.chrome.Chrome;
import io.sitelift.internal.detect.cut.Pins;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Roots;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Overlays;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.SelectorWriter;
import io.sitelift.internal.record.PageRecorder;
import io.sitelift.internal.taxonomy.Taxonomy;
import io.sitelift.internal.visit.OpenPage;
import io.sitelift.internal.visit.WarningCode;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The source page in its tab, with the header's scripts loaded beside it. */
final class LivePage {
    private static final String RECORDER =
            Scripts.bundle(PageRecorder.class, "../visit/dom.js", "consent.js", "overlays.js", "entrances.js");
    private static final String SCRIPT = Scripts.bundle(
            LivePage.class,
            "sight.js",
            "looks.js",
            "graphics.js",
            "pieces.js",
            "entries.js",
            "menus.js",
            "view.js",
            "recipe.js");
    private static final JsonNode KNOWLEDGE = Overlays.KNOWLEDGE;

    private final OpenPage page;
    private final String acceptSelector;

    record Count(int value) {}

    LivePage(OpenPage page, SiteConfig config) {
        acceptSelector = Fields.text(config.cookieConsent().acceptSelector());
        this.page = page;
        page.world().add(RECORDER);
        page.world().add(SCRIPT);
        run("exclude", config.exclusions());
        rest();
    }

    <T> T ask(Class<T> result, String function, Object... arguments) {
        return page.callForRecord(result, function, arguments);
    }

    void run(String function, Object... arguments) {
        page.world().run(function, arguments);
    }

    Tab tab() {
        return page.tab();
    }

    /** Without the cures that need a project. */
    List<Warning> warnings() {
        return page.warnings().stream()
                .map(warning -> new Warning(
                        warning.code(),
                        warning.message().replaceAll(" [A-Z][^.]*(--force|site-config\\.json)[^.]*\\.", "")))
                .toList();
    }

    /** Lets the page answer what was just done to it, without waiting for its timers and transitions. */
    void rest() {
        run("drawn");
        page.settle();
        run("finishMotion");
    }

    /** How many elements a person's selector finds. {@code origin} says where it was typed. */
    int count(String selector, String origin) {
        int count = ask(Count.class, "matchCount", selector).value();
        if (count < 0) {
            throw SiteliftException.badInput("The browser cannot read \"" + selector + "\" in " + origin
                    + ". Write it as a plain CSS selector.");
        }
        return count;
    }

    /** Follows the recipe, or without one dismisses what the recorder would. Returns what to do next time. */
    OverlayRecipe clearOverlays(@Nullable OverlayRecipe given) {
        if (given == null) {
            run("noteOverlays");
            if (page.mayClick()) {
                run("acceptConsent", KNOWLEDGE, acceptSelector);
                rest();
            }
            run("clearOverlays", KNOWLEDGE, false);
        } else if (!given.action().equals("click") || page.mayClick()) {
            given.selectors().forEach(selector -> follow(selector, given.action()));
        }
        OverlayRecipe worked = given == null ? ask(OverlayRecipe.class, "dismissedOverlays") : given;
        run("finishEntrances");
        rest();
        return worked;
    }

    /** The selector of what detection takes for the header; empty if it finds none. */
    String detectHeader(SiteConfig config, Viewport window) {
        PageTree tree = new PageTree(tab().devTools().snapshot(window, window.height() * 2, UnaryOperator.identity()));
        DetectionSettings settings = new DetectionSettings(config, Taxonomy.starter(), CmsProfiles.shipped());
        return Chrome.of(tree, new PageHints(tree, settings), new Pins(tree, config, ""))
                .header()
                .map(header -> header.group().blocks().stream()
                        .flatMap(block -> Roots.of(block, Set.of()).stream())
                        .toList())
                .map(roots -> new SelectorWriter(tree).of(roots))
                .orElse("");
    }

    HeaderAtWidth photograph(View view, Viewport window) {
        Rect area = view.area();
        int height = Math.max(window.height(), area.bottom());
        byte[] picture = tab().devTools().picture(area, height > window.height());
        run("showOnlyArt", true);
        byte[] art = tab().devTools().cutOut(area, HeaderAtWidth.ART_SCALE);
        run("showOnlyArt", false);
        return new HeaderAtWidth(view, Pngs.read(picture), Pngs.read(art));
    }

    private void follow(String selector, String action) {
        if (count(selector, "the overlay recipe") == 0) {
            page.warn(
                    WarningCode.BAD_SELECTOR, "The overlay recipe's \"" + selector + "\" matches nothing on the page.");
        }
        run("dismiss", selector, action);
    }
}
