package io.sitelift.internal.preview;

import io.sitelift.internal.browser.Answer;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An EDS page in a tab, decorated. Call its methods within {@link Chromium#within}, as a page's script may never return. */
public final class EdsPage implements AutoCloseable {
    private static final String SCRIPT = Scripts.bundle(EdsPage.class, "decorated.js");
    private static final String OLDER_RUNTIMES = Resources.text(EdsPage.class, "older-runtimes.js");
    private static final Duration LATE_CONTENT_LIMIT = Duration.ofSeconds(5);
    private static final Duration POLL = Duration.ofMillis(50);

    private final Tab tab;
    private final World world;
    private final Decoration decoration;

    /**
     * How far the runtime came.
     *
     * @param started whether the page has an EDS runtime that ran
     * @param waiting the blocks that had not loaded when the time was up
     */
    public record Decoration(boolean started, List<String> waiting) {}

    /**
     * What a selector finds.
     *
     * @param state found, missing, invalid or loading
     * @param blocks the names of the blocks that it is, holds or lies in
     */
    public record Target(String state, List<String> blocks) {}

    private EdsPage(Tab tab, Duration patience) {
        this.tab = tab;
        world = tab.devTools().isolate(SCRIPT);
        decoration = world.call(Decoration.class, "decorated", patience.toMillis());
    }

    /** Opens the address with telemetry off, and waits up to {@code patience} for every section and block. */
    public static EdsPage open(Chromium chromium, String url, Duration patience) {
        return open(chromium.newTab(), url, patience);
    }

    /** The same in a tab that the caller has prepared. */
    public static EdsPage open(Tab tab, String url, Duration patience) {
        tab.devTools().runAtStart(OLDER_RUNTIMES);
        String address = url.replaceFirst("(?s)#.*", "");
        tab.open(address + (address.contains("?") ? "&" : "?") + "rum=off");
        boolean served = tab.traffic().document().map(Answer::status).orElse(0) < 400;
        return new EdsPage(tab, served ? patience : Duration.ZERO);
    }

    public Tab tab() {
        return tab;
    }

    public int status() {
        return tab.traffic().document().map(Answer::status).orElse(0);
    }

    public Decoration decoration() {
        return decoration;
    }

    /** Scrolls to the first match, and waits for what it builds only once it is in view. */
    public Target reach(String selector) {
        Target target = world.call(Target.class, "reach", selector);
        if (!target.state().equals("found")) {
            return target;
        }
        Instant deadline = Instant.now().plus(LATE_CONTENT_LIMIT);
        do {
            tab.pause(POLL);
        } while (tab.traffic().open().stream().anyMatch(request -> request.age().compareTo(LATE_CONTENT_LIMIT) < 0)
                && Instant.now().isBefore(deadline));
        return target;
    }

    /** The first error that says that one of these blocks' scripts failed. The status "loaded" does not tell. */
    public Optional<String> fault(List<String> blocks) {
        return tab.errors().stream()
                .filter(error -> blocks.stream().anyMatch(block -> blames(error, block)))
                .map(error -> PlainText.shortened(error.lines().findFirst().orElse(""), 200))
                .findFirst();
    }

    /** A PNG of what was last reached, with nothing else over it; empty if that takes no room or is hidden. */
    public Optional<byte[]> picture() {
        Rect box = world.call(Rect.class, "pose");
        try {
            return box.hasArea() ? Optional.of(tab.devTools().picture(box, true)) : Optional.empty();
        } finally {
            world.run("relax");
        }
    }

    @Override
    public void close() {
        tab.close();
    }

    private static boolean blames(String error, String block) {
        String name = Pattern.quote(block);
        return error.matches("(?s)failed to load (module for|block) " + name + "(\\s.*)?")
                || (!error.startsWith("net::")
                        && !error.startsWith("failed to load")
                        && error.matches("(?s).*\\sat .*/blocks/" + name + "/.*"));
    }
}
