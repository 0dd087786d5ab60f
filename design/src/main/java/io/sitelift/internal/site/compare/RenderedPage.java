package io.sitelift.internal.site.compare;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.record.Appearance;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A page of the new site, as the repository's own runtime shows it.
 *
 * @param lookBoxes for each of the looks that were asked for, the boxes of its instances in the page's order
 * @param foreignRequests the addresses beyond the repository that the page asked for, in vain
 */
record RenderedPage(
        Appearance appearance, List<List<Rect>> lookBoxes, List<String> foreignRequests, List<Warning> warnings) {
    private static final String SCRIPT = Scripts.bundle(RenderedPage.class, "rendered.js");
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int TALLEST_PX = 40_000;

    record Posed(int height) {}

    record Located(List<List<Rect>> boxes) {}

    /** Call it within {@link Chromium#within}. Throws {@link SiteliftException} if the runtime does not show the page. */
    static RenderedPage of(Chromium chromium, String url, Viewport window, List<Look> looks) {
        String origin = Url.of(url).origin();
        try (Tab tab = chromium.newTab()) {
            tab.confineTo(origin);
            tab.resize(window.width(), window.height());
            EdsPage page = EdsPage.open(tab, url, PATIENCE);
            if (!page.decoration().started()) {
                String cause = tab.errors().stream().findFirst().orElse("no section was decorated");
                throw new SiteliftException(
                        ExitStatus.SOME_FAILED,
                        "The repository's runtime did not show it ("
                                + PlainText.shortened(cause.replace(origin, ""), 200)
                                + "). Make sure that head.html loads scripts/scripts.js, and that this runs.",
                        null);
            }
            World world = tab.devTools().isolate(SCRIPT);
            int height =
                    Math.min(TALLEST_PX, world.call(Posed.class, "holdStill").height());
            tab.devTools().freezeScripts();
            List<String> selectors = looks.stream().map(Look::selector).toList();
            List<List<Rect>> boxes =
                    world.call(Located.class, "lookBoxes", selectors).boxes();
            Supplier<byte[]> camera =
                    () -> tab.devTools().picture(new Rect(0, 0, window.width(), height), height > window.height());
            List<String> foreign = tab.requests().stream()
                    .filter(address -> address.startsWith("http") && !address.startsWith(origin + "/"))
                    .toList();
            List<Warning> faults = faultsOf(page, looks, origin);
            return new RenderedPage(
                    Appearance.read(world, camera.get(), camera, UnaryOperator.identity()), boxes, foreign, faults);
        }
    }

    private static List<Warning> faultsOf(EdsPage page, List<Look> looks, String origin) {
        List<Warning> faults = new ArrayList<>();
        Set<String> blocks = new TreeSet<>(List.of("header", "footer"));
        looks.forEach(look -> blocks.add(look.block()));
        page.fault(List.copyOf(blocks))
                .ifPresent(fault -> faults.add(new Warning(
                        "block-failed",
                        "A block's script failed: " + fault.replace(origin, "") + ". Mend it in the repository.")));
        for (String block : page.decoration().waiting()) {
            faults.add(new Warning("block-failed", "The " + block + " block never finished loading. Mend its script."));
        }
        return faults;
    }
}
