package io.sitelift.internal.visit;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.url.Url;
import java.time.Duration;

/** Waits while a person logs in, through single sign-on or whatever else the site asks of them. */
final class LoginByHand {
    private static final Duration GLANCE = Duration.ofMillis(300);
    private static final Duration LONGEST = Duration.ofMinutes(15);

    private final SiteConfig config;
    private final SiteAccess access;
    private boolean wasAsked;

    LoginByHand(SiteConfig config, SiteAccess access) {
        this.config = config;
        this.access = access;
    }

    /** The browser's state, once the login has visibly succeeded or the person has closed the tab. */
    String await(Chromium chromium) {
        try {
            return chromium.within(LONGEST, () -> {
                chromium.addCookies(access.recipe().cookies());
                // With its last tab closed the browser would end, and take the login with it.
                chromium.newTab();
                Tab tab = chromium.newTab();
                tab.startLoading(access.toServed(FormLogin.startOf(config)));
                watch(tab);
                return chromium.state();
            });
        } catch (BrowserException e) {
            throw new PageFailure(
                    FailureCode.LOGIN_FAILED,
                    "The login by hand did not finish. "
                            + Faults.ofBrowser(e, LONGEST).message());
        }
    }

    private void watch(Tab tab) {
        try {
            while (!isLoggedIn(tab)) {
                tab.pause(GLANCE);
            }
        } catch (BrowserException e) {
            if (!tab.isClosed()) {
                throw e;
            }
        }
    }

    /** Without a successSelector only the way back from another host tells: a second factor may follow a password. */
    private boolean isLoggedIn(Tab tab) {
        String success = config.authentication().successSelector();
        if (success != null) {
            return tab.control(success).isPresent();
        }
        boolean onSite = Url.of(tab.url()).isOnSiteOf(access.toServed(config.domain()));
        wasAsked |= !onSite && Url.of(tab.url()).isWeb();
        return wasAsked
                && onSite
                && tab.traffic().open().stream()
                        .noneMatch(request -> request.age().toSeconds() < 2)
                && tab.control(LoginPage.PASSWORD_FIELD).isEmpty();
    }
}
