package io.sitelift.internal.browser;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.StyleProperty;
import java.awt.geom.Rectangle2D;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Looks into a tab's page without relying on anything that the page's scripts can change. */
public final class DevTools {
    private final Page page;
    private @Nullable CDPSession session;
    private @Nullable String frameId;

    DevTools(Page page) {
        this.page = page;
    }

    /** Runs a script in each new document, among the page's own scripts and before them. */
    public void runAtStart(String script) {
        BrowserException.attempt(() -> page.addInitScript(script));
    }

    /**
     * Loads a script into a world of its own, which shares the current document with the page but not its JavaScript
     * objects, and which no content security policy restricts.
     *
     * @param script an expression whose value is an object of functions
     */
    public World isolate(String script) {
        if (frameId == null) {
            frameId = send("Page.getFrameTree", Map.of())
                    .getAsJsonObject("frameTree")
                    .getAsJsonObject("frame")
                    .get("id")
                    .getAsString();
        }
        JsonObject made = send("Page.createIsolatedWorld", Map.of("frameId", frameId, "worldName", "sitelift"));
        return new World(this, made.get("executionContextId").getAsInt(), script);
    }

    /** Gives up the requests that are still open, as the browser's stop button does. */
    public void stopLoading() {
        send("Page.stopLoading", Map.of());
    }

    /** Stops the page's timers and listeners, so that a snapshot and a picture show the same moment. */
    public void freezeScripts() {
        send("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    }

    /** Lets scripts run again, for the tab's next page. */
    public void thawScripts() {
        send("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }

    /** Forgets what the origin's scripts have stored. */
    public void clearStorage(String origin) {
        send("Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "local_storage,indexeddb"));
    }

    /** The page's nodes with their boxes and styles. Each text and attribute passes through {@code censor}. */
    public Snapshot snapshot(Viewport viewport, int height, UnaryOperator<String> censor) {
        return snapshot(viewport, height, censor, box -> {});
    }

    /** Also gives each node's box before it is rounded, in the nodes' order. */
    public Snapshot snapshot(
            Viewport viewport, int height, UnaryOperator<String> censor, Consumer<Rectangle2D> exactBoxes) {
        JsonObject captured = send("DOMSnapshot.captureSnapshot", Map.of("computedStyles", StyleProperty.cssNames()));
        return new SnapshotReader(new CapturedDocument(captured, censor)).read(viewport, height, exactBoxes);
    }

    /** A PNG of part of the page, which may reach beyond the window. */
    public byte[] picture(Rect area, boolean beyondWindow) {
        return picture(area, beyondWindow, PictureMode.FULL);
    }

    /** A lean picture is a JPEG, unless it is taller than a JPEG can be. */
    public byte[] picture(Rect area, boolean beyondWindow, PictureMode mode) {
        JsonObject shot = send(
                "Page.captureScreenshot",
                Map.of(
                        "format",
                        mode == PictureMode.LEAN && area.height() <= PictureMode.LARGEST_JPEG_PX ? "jpeg" : "png",
                        "quality",
                        PictureMode.JPEG_QUALITY,
                        "optimizeForSpeed",
                        true,
                        "captureBeyondViewport",
                        beyondWindow,
                        "clip",
                        Map.of(
                                "x",
                                area.x(),
                                "y",
                                area.y(),
                                "width",
                                area.width(),
                                "height",
                                area.height(),
                                "scale",
                                1)));
        return Base64.getDecoder().decode(shot.get("data").getAsString());
    }

    /** A PNG of part of the page, magnified, and clear wherever the page paints nothing. */
    public byte[] cutOut(Rect area, int scale) {
        String ground = "Emulation.setDefaultBackgroundColorOverride";
        send(ground, Map.of("color", Map.of("r", 0, "g", 0, "b", 0, "a", 0)));
        Map<String, Integer> clip =
                Map.of("x", area.x(), "y", area.y(), "width", area.width(), "height", area.height(), "scale", scale);
        JsonObject shot = send("Page.captureScreenshot", Map.of("optimizeForSpeed", true, "clip", clip));
        send(ground, Map.of());
        return Base64.getDecoder().decode(shot.get("data").getAsString());
    }

    public StyleInspector inspectStyles() {
        return new StyleInspector(
                BrowserException.translating(() -> page.context().newCDPSession(page)));
    }

    /** Moves the mouse to a point of the window, whatever lies there. */
    public void pointAt(double x, double y) {
        BrowserException.attempt(() -> page.mouse().move(x, y));
    }

    JsonObject send(String method, Map<String, ?> parameters) {
        if (session == null) {
            session = BrowserException.translating(() -> page.context().newCDPSession(page));
        }
        return Commands.send(session, method, parameters);
    }
}
