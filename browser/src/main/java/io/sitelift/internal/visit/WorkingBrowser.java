package io.sitelift.internal.visit;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One visitor's browser and tab: started when needed, and replaced when they crash, hang or have served long. */
final class WorkingBrowser implements AutoCloseable {
    private static final String CLOCK = Resources.text(WorkingBrowser.class, "clock.js");
    private static final int PAGES_PER_TAB = 25;
    /** Playwright's driver keeps something of every request that it has seen. */
    private static final int PAGES_PER_BROWSER = 500;

    private static final Duration HOUSEKEEPING = Duration.ofSeconds(10);

    private final SiteAccess access;
    private @Nullable Chromium chromium;
    private @Nullable Tab tab;
    private Login.Session session = Login.Session.NONE;
    private int pages;

    WorkingBrowser(SiteAccess access) {
        this.access = access;
    }

    /** Has a browser running and logged in, so that neither counts against a page's time. */
    void prepare() {
        if (chromium != null && (!chromium.isRunning() || pages >= PAGES_PER_BROWSER)) {
            close();
        }
        if (chromium == null) {
            chromium = Chromium.launch(access.recipe().settings(), null);
        }
        try {
            Login.Session current = access.login().current(chromium, access);
            if (!current.equals(session)) {
                tab = null;
                chromium.restart(current.state());
                session = current;
            }
        } catch (BrowserException e) {
            close();
            throw Faults.ofBrowser(e, access.options().timeout());
        }
    }

    /** Whether another attempt will come with a fresh login. */
    boolean renewLogin() {
        return access.login().expire(session);
    }

    <T> T use(String url, Duration limit, Function<Tab, T> work) {
        Chromium running = Objects.requireNonNull(chromium);
        try {
            return running.within(limit, () -> work.apply(cleanTab(running, url)));
        } catch (BrowserException e) {
            dropTab(running);
            throw Faults.ofBrowser(e, access.options().timeout());
        } catch (PageFailure e) {
            dropTab(running);
            throw e;
        }
    }

    /** The next page gets a new tab. */
    void dropTab() {
        if (chromium != null) {
            dropTab(chromium);
        }
    }

    @Override
    public void close() {
        if (chromium != null) {
            chromium.close();
        }
        chromium = null;
        tab = null;
        session = Login.Session.NONE;
        pages = 0;
    }

    /** Each page meets a first-time visitor, so that its record does not depend on which pages came before. */
    private Tab cleanTab(Chromium running, String url) {
        boolean anonymous = session.state() == null && !access.options().headed();
        pages++;
        if (tab != null && anonymous && Url.of(tab.url()).isWeb()) {
            tab.devTools().clearStorage(Url.of(tab.url()).origin());
        }
        // An address with a fragment might only scroll the open page, whose requests might use up the connections.
        if (tab != null
                && (pages % PAGES_PER_TAB == 0
                        || url.contains("#")
                        || !tab.traffic().open().isEmpty())) {
            tab.close();
            tab = null;
        }
        if (anonymous) {
            running.clearCookies();
        }
        running.addCookies(access.recipe().cookies());
        if (tab == null) {
            tab = running.newTab();
            tab.devTools().runAtStart(CLOCK);
        } else {
            tab.devTools().thawScripts();
        }
        return tab;
    }

    private void dropTab(Chromium running) {
        Tab failed = tab;
        tab = null;
        try {
            if (failed != null && running.isRunning()) {
                running.within(HOUSEKEEPING, () -> {
                    failed.close();
                    return true;
                });
            }
        } catch (BrowserException beyondSaving) {
            close();
        }
    }
}
