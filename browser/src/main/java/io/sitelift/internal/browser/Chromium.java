package io.sitelift.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.Proxy;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A running browser with one set of cookies. It belongs to the thread that uses it. */
public final class Chromium implements AutoCloseable {

    private static final int LAUNCH_TIMEOUT_MS = 60_000;

    private final BrowserSettings settings;
    private final DriverProcess driver;
    private final Browser browser;
    private BrowserContext context;

    private Chromium(BrowserSettings settings, DriverProcess driver, Browser browser, @Nullable String state) {
        this.settings = settings;
        this.driver = driver;
        this.browser = browser;
        this.context = newContext(browser, settings, state);
    }

    public static Chromium launch() {
        return launch(BrowserSettings.plain(), null);
    }

    /** Finds or installs a browser and starts it. {@code state} is what {@link #state()} gave earlier. */
    public static Chromium launch(BrowserSettings settings, @Nullable String state) {
        Machine machine = Machine.current();
        Path executable = new BrowserFinder(machine)
                .findOrInstall(new BrowserInstaller(
                        machine, () -> DriverFiles.in(machine).command(), settings.notices()));
        requireScreenIfHeaded(settings, machine);
        DriverProcess driver = null;
        try {
            driver = new DriverProcess(machine);
            Browser browser = driver.playwright().chromium().launch(launchOptions(settings, executable));
            return new Chromium(settings, driver, browser, state);
        } catch (PlaywrightException e) {
            if (driver != null) {
                driver.release();
            }
            DriverProcess.refuseIfExiting();
            throw new SiteliftException(
                    ExitStatus.MISSING_ON_MACHINE,
                    "The browser " + executable + " did not start (" + BrowserException.summary(e)
                            + "). Run it by hand to see why, or set SITELIFT_BROWSER to a working Chromium, Chrome or Edge.",
                    e);
        }
    }

    public Tab newTab() {
        return BrowserException.translating(() -> new Tab(context.newPage(), settings));
    }

    /**
     * Does some work with this browser, and kills the browser if the work takes longer than the limit. Nothing else
     * ends a call into a page whose script never returns.
     */
    public <T> T within(Duration limit, Supplier<T> work) {
        CompletableFuture<Boolean> inTime =
                new CompletableFuture<Boolean>().completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS);
        Thread worker = Thread.currentThread();
        CompletableFuture<Void> watchdog = inTime.thenAccept(finished -> {
            if (!finished) {
                driver.stop();
                // Playwright waits for ever once its reading thread has died, as it does when memory runs out.
                worker.interrupt();
            }
        });
        try {
            return work.get();
        } catch (BrowserException e) {
            DriverProcess.refuseIfExiting();
            boolean late = !inTime.getNow(true);
            throw late ? new BrowserException(BrowserException.Kind.TIMED_OUT, "Out of time", e) : e;
        } finally {
            inTime.complete(true);
            watchdog.join();
            if (!inTime.join()) {
                // The interruption was the watchdog's, and has done its work.
                Thread.interrupted();
            }
        }
    }

    public boolean isRunning() {
        return driver.isRunning() && browser.isConnected();
    }

    /** The cookies and local storage, as JSON. */
    public String state() {
        return BrowserException.translating(
                () -> context.storageState(new BrowserContext.StorageStateOptions().setIndexedDB(true)));
    }

    /** Closes all tabs, and goes on with the cookies and local storage of {@code state}, or with none. */
    public void restart(@Nullable String state) {
        BrowserException.attempt(() -> {
            context.close();
            context = newContext(browser, settings, state);
        });
    }

    public void clearCookies() {
        BrowserException.attempt(context::clearCookies);
    }

    /** Sets cookies for every path of the origins in the settings. */
    public void addCookies(Map<String, String> cookies) {
        List<Cookie> all = new ArrayList<>();
        settings.origins()
                .forEach(origin -> cookies.forEach((name, value) ->
                        all.add(new Cookie(name, value).setUrl(origin + "/").setSecure(false))));
        if (!all.isEmpty()) {
            BrowserException.attempt(() -> context.addCookies(all));
        }
    }

    @Override
    public void close() {
        driver.release();
    }

    private static void requireScreenIfHeaded(BrowserSettings settings, Machine machine) {
        boolean noScreen = System.getProperty("os.name").equals("Linux")
                && machine.variable("DISPLAY")
                        .or(() -> machine.variable("WAYLAND_DISPLAY"))
                        .isEmpty();
        if (settings.headed() && noScreen) {
            throw SiteliftException.missingOnMachine(
                    "A visible browser needs a screen, and DISPLAY is not set. Run this on a desktop, or without --headed.");
        }
    }

    private static BrowserType.LaunchOptions launchOptions(BrowserSettings settings, Path executable) {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                .setExecutablePath(executable)
                .setHeadless(!settings.headed())
                .setArgs(Switches.SHIPPED.added())
                .setIgnoreDefaultArgs(Switches.dropped())
                // Ctrl-C reaches the driver too, and must not look like a crash.
                .setHandleSIGINT(false)
                .setTimeout(LAUNCH_TIMEOUT_MS);
        BrowserSettings.Proxy proxy = settings.proxy();
        if (proxy != null) {
            Proxy through = new Proxy(proxy.server());
            Optional.ofNullable(proxy.username()).ifPresent(through::setUsername);
            Optional.ofNullable(proxy.password()).ifPresent(through::setPassword);
            Optional.ofNullable(proxy.bypass()).ifPresent(through::setBypass);
            options.setProxy(through);
        }
        return options;
    }

    private static BrowserContext newContext(Browser browser, BrowserSettings settings, @Nullable String state) {
        Browser.NewContextOptions options = new Browser.NewContextOptions()
                .setViewportSize(
                        settings.viewport().width(), settings.viewport().height())
                .setIgnoreHTTPSErrors(settings.acceptInvalidCertificates())
                .setAcceptDownloads(false)
                // A service worker would answer for the server, and its requests would lack the project's headers.
                .setServiceWorkers(ServiceWorkerPolicy.BLOCK);
        Optional.ofNullable(settings.userAgent()).ifPresent(options::setUserAgent);
        Optional.ofNullable(settings.locale()).ifPresent(options::setLocale);
        Optional.ofNullable(state).ifPresent(options::setStorageState);
        return browser.newContext(options);
    }
}
