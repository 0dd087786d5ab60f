package io.sitelift.internal.browser;

import static io.sitelift.internal.browser.BrowserException.attempt;
import static io.sitelift.internal.browser.BrowserException.translating;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Margin;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.WaitUntilState;
import io.sitelift.internal.files.AtomicFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A browser tab, used as a person would use it. A selector means its first match. */
public final class Tab implements AutoCloseable {
    private static final int ACTION_TIMEOUT_MS = 20_000;
    private static final int MOST_ERRORS = 1000;

    private final Page page;
    private final DevTools devTools;
    private final Traffic traffic;
    private final List<String> errors = new ArrayList<>();
    private final List<Page> popUps = new ArrayList<>();
    private boolean watchingErrors;

    Tab(Page page, BrowserSettings settings) {
        this.page = page;
        devTools = new DevTools(page);
        traffic = new Traffic(page);
        page.setDefaultTimeout(ACTION_TIMEOUT_MS);
        // A visitor who wants to see the page says yes.
        page.onDialog(dialog -> dialog.accept());
        page.onPopup(popUps::add);
        // A DevTools call to a crashed page never returns, but an exception from a listener ends it.
        page.onCrash(crashed -> {
            throw new BrowserException(BrowserException.Kind.CRASHED, "The page crashed", null);
        });
        OriginHeaders.apply(page, settings);
    }

    public void open(Path file) {
        open(file.toAbsolutePath().normalize().toUri().toString());
    }

    /** Loads a page to its end, and from then on collects {@link #errors()}. */
    public void open(String url) {
        watchErrors();
        attempt(() -> page.navigate(url));
    }

    /** Returns as soon as the server has answered. It has no time limit of its own: see {@link Chromium#within}. */
    public void startLoading(String url) {
        traffic.reset();
        attempt(() -> page.navigate(
                url,
                new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT).setTimeout(0)));
    }

    /** The address's bytes, whatever their type, with the browser's cookies, headers and proxy. */
    public Fetched fetch(String url, int maxBytes) {
        return translating(() -> new Download(page, maxBytes).of(url));
    }

    public void click(String selector) {
        attempt(() -> first(selector).click());
    }

    public void hover(String selector) {
        attempt(() -> first(selector).hover());
    }

    /** Presses a key such as {@code ArrowRight}, {@code n} or {@code Shift+Tab}. */
    public void press(String key) {
        attempt(() -> page.keyboard().press(key));
    }

    public void fill(String selector, String text) {
        attempt(() -> first(selector).fill(text));
    }

    public void select(String selector, String value) {
        attempt(() -> first(selector).selectOption(value));
    }

    /** The value of an expression, evaluated among the page's own scripts. */
    public Object evaluate(String expression) {
        return translating(() -> page.evaluate(expression));
    }

    public String text(String selector) {
        return translating(() -> first(selector).innerText());
    }

    public int count(String selector) {
        return translating(() -> page.locator(selector).count());
    }

    public boolean isVisible(String selector) {
        return translating(() -> first(selector).isVisible());
    }

    public void waitFor(String selector) {
        attempt(() -> first(selector).waitFor());
    }

    /** The first visible match in any frame or open shadow root, without waiting for one. */
    public Optional<Control> control(String selector) {
        return Control.find(page, selector);
    }

    public String url() {
        return page.url();
    }

    /** Console errors, uncaught exceptions and failed requests. */
    public List<String> errors() {
        pause(Duration.ofMillis(1));
        return List.copyOf(errors);
    }

    /** The address of each request made. */
    public List<String> requests() {
        pause(Duration.ofMillis(1));
        return traffic.addresses();
    }

    /** From now on no request leaves for another origin. {@link #requests()} still has their addresses. */
    public void confineTo(String origin) {
        attempt(() -> page.route(Pattern.compile("^(?!" + origin.replace(".", "\\.") + "/)"), Route::abort));
    }

    public void resize(int width, int height) {
        attempt(() -> page.setViewportSize(width, height));
    }

    public void emulatePrint() {
        attempt(() -> page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT)));
    }

    /** Saves the whole page as a PNG. */
    public void screenshot(Path file) {
        AtomicFiles.write(file, translating(() -> page.screenshot(new Page.ScreenshotOptions().setFullPage(true))));
    }

    /** The page as printed on A4, with its backgrounds and a bookmark for each heading. */
    public byte[] pdf() {
        Margin margin =
                new Margin().setTop("12mm").setBottom("12mm").setLeft("12mm").setRight("12mm");
        return translating(() -> page.pdf(new Page.PdfOptions()
                .setFormat("A4")
                .setMargin(margin)
                .setPrintBackground(true)
                .setTagged(true)
                .setOutline(true)));
    }

    /** Waits. Unlike a sleep, this lets the browser's events be answered meanwhile. */
    public void pause(Duration time) {
        attempt(() -> page.waitForTimeout((double) time.toMillis()));
    }

    public DevTools devTools() {
        return devTools;
    }

    public Traffic traffic() {
        return traffic;
    }

    public boolean isClosed() {
        return page.isClosed();
    }

    /** Also closes the windows that the page opened. */
    @Override
    public void close() {
        attempt(() -> {
            page.close();
            List.copyOf(popUps).forEach(Page::close);
        });
    }

    private Locator first(String selector) {
        return page.locator(selector).first();
    }

    private void watchErrors() {
        if (watchingErrors) {
            return;
        }
        watchingErrors = true;
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                noteError(message.text());
            }
        });
        page.onPageError(this::noteError);
        page.onRequestFailed(request -> {
            if (!"net::ERR_ABORTED".equals(request.failure())) {
                noteError(request.failure() + " " + request.url());
            }
        });
    }

    private void noteError(String error) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(error);
        }
    }
}
