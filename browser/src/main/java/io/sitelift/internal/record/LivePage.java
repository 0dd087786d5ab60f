package io.sitelift.internal.record;

import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Overlays;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.visit.OpenPage;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A page that stays open to be worked by hover and click, and is recorded between the steps. A handle names an element in all its records. */
public final class LivePage {
    private static final String SCRIPT = Scripts.bundle(
            LivePage.class, "../visit/dom.js", "consent.js", "overlays.js", "entrances.js", "dismissal.js", "live.js");
    private static final String HANDLE = "data-sitelift-handle";

    private final OpenPage page;
    private final SiteConfig config;
    private final Viewport window;

    /** A record, with each node's handle (-1 for what is no element) and its box to the fraction of a pixel. */
    public record Moment(Snapshot snapshot, List<Integer> handles, List<Rectangle2D> boxes) {}

    /** What a selector finds. */
    public record Matches(boolean readable, Set<Integer> handles) {}

    /** The links and fields down to the window's lower edge, and how far the page is scrolled. */
    public record LinkPlaces(Set<Place> places, int scrolled) {}

    /** {@code reachable} says that the mouse would hit it. */
    public record Place(int handle, int x, int y, boolean reachable) {}

    /** What of an element a cut-out shows. {@code BOX} leaves out its children, and {@code BACKDROP} its colours too. */
    public enum Layer {
        WHOLE,
        BOX,
        BACKDROP,
        BEFORE,
        AFTER
    }

    /** One layer of one element. */
    public record Drawn(int handle, Layer layer) {}

    record Aim(boolean shown, double x, double y) {}

    record Dismissed(List<String> selectors) {}

    record Ink(String colour, double opacity) {}

    record Shown(Set<Integer> handles) {}

    record Width(double width) {}

    public LivePage(OpenPage page, SiteConfig config, Viewport window) {
        this.page = page;
        this.config = config;
        this.window = window;
        page.world().add(SCRIPT);
        page.world().run("exclude", config.exclusions());
        rest();
    }

    public OpenPage page() {
        return page;
    }

    public Viewport window() {
        return window;
    }

    /** Lets the page answer what was just done to it, without waiting for its timers and transitions. */
    public void rest() {
        page.world().run("drawn");
        page.settle();
        finishMotion();
    }

    public void finishMotion() {
        page.world().run("finishMotion");
    }

    /** Dismisses what the recorder would, and gives a selector for each thing that went. */
    public List<String> clearOverlays() {
        page.world().run("noteOverlays");
        if (page.mayClick()) {
            page.world()
                    .run(
                            "acceptConsent",
                            Overlays.KNOWLEDGE,
                            Fields.text(config.cookieConsent().acceptSelector()));
            rest();
        }
        page.world().run("clearOverlays", Overlays.KNOWLEDGE, false);
        return page.callForRecord(Dismissed.class, "dismissedOverlays").selectors();
    }

    /** {@code action} is hide, remove or click. */
    public void dismiss(String selector, String action) {
        page.world().run("dismiss", selector, action);
    }

    /** The full record, without forced states: the mouse tries those. From here on no click leaves the page. */
    public Moment recordInFull() {
        page.world().run("finishEntrances");
        rest();
        page.world().run("stayOnPage");
        StyleReader styles = new StyleReader(page);
        Moment moment = record();
        return new Moment(styles.completed(moment.snapshot(), 0), moment.handles(), moment.boxes());
    }

    /** A record of the inventory's depth, which is cheap enough for each open menu. */
    public Moment record() {
        page.world().run("writeHandles");
        List<Rectangle2D> boxes = new ArrayList<>();
        Snapshot snapshot = page.tab().devTools().snapshot(window, window.height() * 2, page::forRecord, boxes::add);
        List<Integer> handles = new ArrayList<>();
        for (SnapshotNode node : snapshot.nodes()) {
            boolean numbered = node.attributes().containsKey(HANDLE);
            handles.add(numbered ? Integer.parseInt(node.attributes().remove(HANDLE)) : -1);
        }
        return new Moment(snapshot, handles, boxes);
    }

    public Matches matching(String selector) {
        return page.world().call(Matches.class, "matching", selector);
    }

    /** Resizes the window, and gives those of the elements that then lie in it for a visitor to see. */
    public Set<Integer> shownAt(int width, List<Integer> handles) {
        page.tab().resize(width, window.height());
        page.world().run("drawn");
        finishMotion();
        return page.world().call(Shown.class, "inWindow", handles).handles();
    }

    public LinkPlaces links() {
        return page.world().call(LinkPlaces.class, "linkPlaces");
    }

    /** Brings an element into the window and gives the move of the mouse onto it; empty if it is hidden or gone. */
    public Optional<Runnable> approach(int handle) {
        Aim aim = page.world().call(Aim.class, "aim", handle);
        return aim.shown() ? Optional.of(() -> page.tab().devTools().pointAt(aim.x(), aim.y())) : Optional.empty();
    }

    public void moveMouseAway() {
        page.tab().devTools().pointAt(0, window.height() - 1);
    }

    public void press(int handle) {
        page.world().run("press", handle);
    }

    /** An element's colour under the mouse. A forced state would miss the rules for its parents. */
    public Optional<Colour> colourNow(int handle) {
        Ink ink = page.world().call(Ink.class, "colourNow", handle);
        return Colour.parse(ink.colour()).map(colour -> new Colour(colour.rgb(), colour.alpha() * ink.opacity()));
    }

    public void scrollTo(int top) {
        page.world().run("scrollWindow", top);
        rest();
    }

    /** {@code font} is a value of the CSS shorthand. */
    public double textWidth(String font, String text) {
        return page.world().call(Width.class, "textWidth", font, text).width();
    }

    /** A PNG. */
    public byte[] picture(Rect area) {
        return page.tab().devTools().picture(area, area.bottom() > window.height());
    }

    /** A magnified PNG of these parts alone, on a clear ground. */
    public byte[] cutOut(List<Drawn> parts, Rect area, int scale) {
        page.world().run("showOnly", parts);
        byte[] png = page.tab().devTools().cutOut(area, scale);
        page.world().run("showOnly", List.of());
        return png;
    }
}
