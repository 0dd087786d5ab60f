package io.sitelift.internal.record;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Control;
import io.sitelift.internal.browser.DevTools;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Overlays;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.OpenPage;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.PageLimits;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.WarningCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Takes a loaded page to the state that a patient reader would see, and records it. */
public final class PageRecorder {
    private static final String SCRIPT = Scripts.bundle(
            PageRecorder.class,
            "../visit/dom.js",
            "../visit/settle.js",
            "consent.js",
            "overlays.js",
            "counters.js",
            "entrances.js",
            "scroll.js",
            "panels.js",
            "pose.js",
            "frames.js");
    private static final JsonNode KNOWLEDGE = Overlays.KNOWLEDGE;
    private static final Set<String> SEEN_IN_THE_PICTURE =
            Set.of("stylesheet", "script", "image", "font", "document", "xhr", "fetch");
    private static final int SHIFT_PX = 8;
    private static final int NAMED_RESOURCES = 3;

    private final SiteConfig config;
    private final OpenPage page;
    private final HiddenInPicture hidden;
    private final Viewport viewport;
    private final RecordRequest.Depth depth;
    private PageLimits.Size size = new PageLimits.Size(0, 0, 0);

    /** Chooses what the picture of the whole page leaves out, such as a header that lies over the content. */
    public interface HiddenInPicture {
        List<String> selectors(Snapshot snapshot, SiteConfig config);
    }

    private PageRecorder(
            SiteConfig config, OpenPage page, HiddenInPicture hidden, Viewport viewport, RecordRequest.Depth depth) {
        this.viewport = viewport;
        this.depth = depth;
        this.hidden = hidden;
        this.config = config;
        this.page = page;
    }

    /** What the inventory needs of a page. */
    public static Recording record(SiteVisitor visitor, SiteConfig config, String url, HiddenInPicture hidden) {
        return record(visitor, config, url, RecordRequest.inventory(config), hidden)
                .get(0);
    }

    /**
     * A recording for each width, each from a visit of its own, as scripts choose a layout when the page loads. Throws
     * {@link PageFailure} for a page that cannot be recorded whole.
     */
    public static List<Recording> record(
            SiteVisitor visitor, SiteConfig config, String url, RecordRequest request, HiddenInPicture hidden) {
        List<Recording> recordings = new ArrayList<>();
        for (int width : request.widths()) {
            Viewport window = new Viewport(width, config.viewport().height());
            recordings.add(visitor.visit(
                    url, window, page -> new PageRecorder(config, page, hidden, window, request.depth()).record()));
        }
        return recordings;
    }

    private Recording record() {
        page.world().add(SCRIPT);
        acceptConsent();
        exclude();
        page.world().run("clearOverlays", KNOWLEDGE, false);
        scrollThrough();
        EmptyPanels.fill(page);
        exclude();
        Pose pose = pose();
        warnOfMissingResources();
        return capture(pose);
    }

    private void acceptConsent() {
        if (!page.mayClick()) {
            return;
        }
        String selector = Fields.text(config.cookieConsent().acceptSelector());
        Consent consent = page.world().call(Consent.class, "acceptConsent", KNOWLEDGE, selector);
        boolean clicked = consent.clicked() || (!selector.isEmpty() && clickInAnyFrame(selector));
        if (clicked || consent.banner()) {
            page.settle();
        }
    }

    private boolean clickInAnyFrame(String selector) {
        try {
            Optional<Control> button = page.tab().control(selector);
            button.ifPresent(Control::click);
            return button.isPresent();
        } catch (BrowserException e) {
            if (e.kind() != BrowserException.Kind.OTHER) {
                throw e;
            }
            page.warn(
                    WarningCode.BAD_SELECTOR,
                    "The browser could not click cookieConsent.acceptSelector \"" + selector
                            + "\". Correct it in site-config.json.");
            return false;
        }
    }

    private void exclude() {
        if (config.exclusions().isEmpty()) {
            return;
        }
        for (String selector : page.world()
                .call(Excluded.class, "exclude", config.exclusions())
                .unreadable()) {
            page.warn(
                    WarningCode.BAD_SELECTOR,
                    "The browser cannot read the exclusion \"" + selector
                            + "\", so it hid nothing. Write it as plain CSS in site-config.json.");
        }
    }

    private void scrollThrough() {
        PageLimits.checkHeight(page.world()
                .call(Scrolled.class, "startScrolling", KNOWLEDGE.get("revealedOnScroll"))
                .height());
        for (boolean settled = false; ; ) {
            Scrolled scrolled =
                    page.world().call(Scrolled.class, "scrollOn", PageLimits.MOST_GROWTHS, PageLimits.MOST_HEIGHT_PX);
            if (scrolled.growths() > PageLimits.MOST_GROWTHS
                    || (scrolled.height() > PageLimits.MOST_HEIGHT_PX && scrolled.growths() > 2)) {
                throw PageLimits.endlessScroll();
            }
            PageLimits.checkHeight(scrolled.height());
            if (!scrolled.atEnd()) {
                settled = false;
                page.awaitRequests();
            } else if (settled && !scrolled.moved()) {
                break;
            } else {
                page.settle();
                settled = true;
            }
        }
        page.world().run("scrollBack");
        page.settle();
    }

    private Pose pose() {
        Pose pose = page.world().call(Pose.class, "pose", KNOWLEDGE);
        page.tab().devTools().freezeScripts();
        PageLimits.checkHeight(pose.height());
        size = page.world().call(PageLimits.Size.class, "size");
        PageLimits.check(size);
        if (pose.restless()) {
            page.warn(
                    WarningCode.NOT_SETTLED,
                    "The page's text never stopped changing, so the picture shows one moment of it. Add a ticker or a typing effect to exclusions to leave it out.");
        }
        if (pose.waiting()) {
            page.warn(
                    WarningCode.NOT_SETTLED,
                    "The page still says that it is loading. Its script may have failed, or may need a host that cannot be reached from here. Watch it with --force --headed.");
        }
        if (pose.covered()) {
            page.warn(
                    WarningCode.COVERED,
                    "Nearly all of the page's text was in a pop-up, such as an age check or a"
                            + " consent wall. Set cookieConsent.acceptSelector to the button that leads past it.");
        }
        if (pose.bare() && !pose.covered()) {
            page.requireContent();
        }
        if (!pose.contentFrame().isEmpty()) {
            page.warn(
                    WarningCode.CUT_OFF,
                    "The page's content is in a frame, of which the picture shows one screen."
                            + " Analyse the frame's own address: " + pose.contentFrame());
        }
        return pose;
    }

    private void warnOfMissingResources() {
        List<String> missing = page.tab().traffic().failed().stream()
                .filter(failed -> SEEN_IN_THE_PICTURE.contains(failed.type()))
                .filter(failed -> failed.type().equals("stylesheet")
                        || Url.of(failed.url()).isOnSiteOf(page.tab().url()))
                .map(failed -> Url.of(failed.url()).withoutQuery())
                .filter(url -> !url.endsWith("/favicon.ico"))
                .distinct()
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            page.warn(
                    WarningCode.MISSING_RESOURCES,
                    missing.size() + " of the page's files did not load ("
                            + String.join(", ", missing.subList(0, Math.min(missing.size(), NAMED_RESOURCES)))
                            + (missing.size() > NAMED_RESOURCES ? ", ..." : "")
                            + "). If visitors get them, record the page again with --force.");
        }
    }

    private Recording capture(Pose pose) {
        int height = pose.height();
        DevTools tools = page.tab().devTools();
        StyleReader styles = depth == RecordRequest.Depth.FULL ? new StyleReader(page) : null;
        Snapshot snapshot = PageLimits.withRoomFor(size, () -> tools.snapshot(viewport, height, page::forRecord));
        List<String> overlaying = hidden.selectors(snapshot, config);
        byte[] top = null;
        if (!overlaying.isEmpty()) {
            top = tools.picture(new Rect(0, 0, viewport.width(), viewport.height()), false, config.pictures());
            page.world().run("fade", overlaying);
        }
        ForeignFrames.paint(page);
        if (pose.drawn()) {
            // The browser may lay the page out anew for the picture, and without scripts would drop each canvas.
            tools.thawScripts();
        }
        Supplier<byte[]> camera = () ->
                tools.picture(new Rect(0, 0, viewport.width(), height), height > viewport.height(), config.pictures());
        byte[] whole = camera.get();
        if (Math.abs(page.world().call(Measure.class, "measure").height() - height) > SHIFT_PX) {
            page.warn(
                    WarningCode.NOT_SETTLED,
                    "The page changed its height while its picture was taken, so boxes may lie beside their components. Record it again with --force, or add the part that moves to exclusions.");
        }
        if (styles == null) {
            return new Recording(snapshot, whole, top, page.warnings(), null);
        }
        Snapshot full = styles.completed(snapshot);
        return new Recording(
                full, whole, top, page.warnings(), Appearance.read(page.world(), whole, camera, page::forRecord));
    }

    record Consent(boolean banner, boolean clicked) {}

    record Excluded(List<String> unreadable) {}

    record Scrolled(boolean atEnd, boolean moved, int growths, int height) {}

    record Measure(int height) {}

    /** {@code drawn} says that the page shows a canvas. */
    record Pose(
            int height,
            boolean drawn,
            boolean bare,
            boolean restless,
            boolean waiting,
            boolean covered,
            String contentFrame) {}
}
