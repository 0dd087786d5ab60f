package io.sitelift.internal.site.fit;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.Appearance;
import io.sitelift.internal.record.FullRecords;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.look.Adjustment;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.work.Workers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Adjusts the distances of looks until their text lies where it lay. A look is adjusted on the first page that has
 * it. Its later pages vote, and an adjustment stays only if they all gain by it together.
 */
public final class LookFitting {
    private static final String SCRIPT = Scripts.bundle(LookFitting.class, "../compare/rendered.js", "fitting.js");
    private static final Duration LIMIT = Duration.ofMinutes(2);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int BROWSERS =
            Math.min(Device.values().length, Runtime.getRuntime().availableProcessors());

    private final Project project;
    private final Path repository;
    private final List<SiteComparison.Subject> pages;

    /** A value for a rule of a look, and by how many pixels the pages so far have come nearer with it. */
    record Trial(String look, String part, String key, String property, int pixels, double gain) {
        Trial gaining(double more) {
            return new Trial(look, part, key, property, pixels, gain + more);
        }
    }

    /**
     * What the page's script is told of a look.
     *
     * @param heights those of its instances on the old page
     * @param open whether it may be adjusted here
     */
    record Offer(String selector, String block, List<Integer> heights, boolean open) {}

    /** {@code gains} are those of the earlier trials on this page, in their order. */
    record Fitted(List<Double> gains, List<Trial> trials) {}

    public LookFitting(Project project, Path repository, List<SiteComparison.Subject> pages) {
        this.project = project;
        this.repository = repository;
        this.pages = pages;
    }

    /** The repository must have the code of all the looks. Gives whether that has to be written again. */
    public boolean fit(List<Look> looks) {
        List<Look> unfitted = SavedFits.restore(project, looks);
        if (unfitted.isEmpty()) {
            return false;
        }
        Map<Device, List<Trial>> trials = new ConcurrentHashMap<>();
        try (FolderServer server = FolderServer.start(repository, "")) {
            Workers.each(
                    List.of(Device.values()),
                    BROWSERS,
                    device -> trials.put(device, fitOn(device, server, looks, unfitted)));
        }
        for (Look look : unfitted) {
            List<Adjustment> kept = new ArrayList<>();
            new TreeMap<>(trials)
                    .forEach((device, own) -> own.stream()
                            .filter(trial -> trial.look().equals(look.selector()) && trial.gain() > 0)
                            .forEach(trial -> kept.add(new Adjustment(
                                    trial.part(), trial.key(), device, trial.property(), trial.pixels()))));
            look.adjust(kept);
        }
        SavedFits.save(project, looks);
        return unfitted.stream().anyMatch(look -> !look.adjustments().isEmpty());
    }

    private List<Trial> fitOn(Device device, FolderServer server, List<Look> looks, List<Look> unfitted) {
        Set<Look> open = new HashSet<>(unfitted);
        List<Trial> trials = new ArrayList<>();
        try (Chromium chromium = Chromium.launch()) {
            for (SiteComparison.Subject page : pages) {
                List<Look> own = looks.stream()
                        .filter(look -> !heightsOn(page, look, device).isEmpty())
                        .toList();
                boolean concerned = own.stream()
                        .anyMatch(look -> open.contains(look)
                                || trials.stream()
                                        .anyMatch(trial -> trial.look().equals(look.selector())));
                Optional<Appearance.Lettering> old = concerned ? recorded(page, device) : Optional.empty();
                if (old.isPresent() && chromium.isRunning()) {
                    List<Offer> offers = own.stream()
                            .map(look -> new Offer(
                                    look.selector(), look.block(), heightsOn(page, look, device), open.contains(look)))
                            .toList();
                    own.forEach(open::remove);
                    attempt(
                                    chromium,
                                    server.origin() + page.address(),
                                    device,
                                    world -> world.call(
                                            Fitted.class,
                                            "fit",
                                            TextMark.between(old.get(), Appearance.lettering(world)),
                                            offers,
                                            trials))
                            .ifPresent(fitted -> count(fitted, trials));
                }
            }
        }
        return trials;
    }

    /** A page that did not fit the window is meant to differ there. */
    private Optional<Appearance.Lettering> recorded(SiteComparison.Subject page, Device device) {
        return new FullRecords(project, page.page())
                .appearance(device.width())
                .map(Appearance::lettering)
                .filter(old -> old.pageWidth() <= device.width() * 1.1);
    }

    /** Empty for a page that cannot be rendered, which the comparison then reports. */
    private Optional<Fitted> attempt(Chromium chromium, String url, Device device, Function<World, Fitted> work) {
        try {
            return chromium.within(LIMIT, () -> {
                try (Tab tab = chromium.newTab()) {
                    tab.confineTo(Url.of(url).origin());
                    tab.resize(device.width(), project.config().viewport().height());
                    boolean started =
                            EdsPage.open(tab, url, PATIENCE).decoration().started();
                    World world = tab.devTools().isolate(SCRIPT);
                    world.run("holdStill");
                    return started ? Optional.of(work.apply(world)) : Optional.<Fitted>empty();
                }
            });
        } catch (BrowserException failure) {
            return Optional.empty();
        }
    }

    private static void count(Fitted fitted, List<Trial> trials) {
        for (int i = 0; i < fitted.gains().size(); i++) {
            trials.set(i, trials.get(i).gaining(fitted.gains().get(i)));
        }
        trials.addAll(fitted.trials());
    }

    private static List<Integer> heightsOn(SiteComparison.Subject page, Look look, Device device) {
        return look.instances().stream()
                .filter(instance -> instance.slug().equals(page.page().slug()))
                .map(instance -> device.in(instance.boxes()).height())
                .toList();
    }
}
