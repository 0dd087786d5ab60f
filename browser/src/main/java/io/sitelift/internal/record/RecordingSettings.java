package io.sitelift.internal.record;

import io.sitelift.internal.config.BrowserRecipe;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.visit.TypedSecrets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The settings that shape a recording. A record made under others is out of date. */
public final class RecordingSettings {
    private static final String LOGGED_IN = "+login";

    private final String anonymous;
    private final boolean loggedIn;

    public RecordingSettings(SiteConfig config, boolean loggedIn) {
        this(config, loggedIn, RecordRequest.inventory(config));
    }

    public RecordingSettings(SiteConfig config, boolean loggedIn, RecordRequest request) {
        this.loggedIn = loggedIn;
        BrowserRecipe browser = config.browser();
        String ofProject = Digests.of(Json.pretty(Arrays.asList(
                config.viewport(),
                config.exclusions(),
                config.cookieConsent(),
                browser.userAgent(),
                browser.locale(),
                withoutSecrets(browser.headers()),
                withoutSecrets(browser.cookies()))));
        // The viewport says all about the inventory's request, so its records keep the fingerprint that they have
        // always had.
        anonymous = request.equals(RecordRequest.inventory(config))
                ? ofProject
                : Digests.of(ofProject + Json.pretty(request));
    }

    public String fingerprint() {
        return loggedIn ? anonymous + LOGGED_IN : anonymous;
    }

    /** A record made with a login also serves a command that has none. */
    public boolean isCurrent(RecordInfo info, PageEntry page) {
        return info.url().equals(page.url())
                && (info.settings().equals(fingerprint()) || info.settings().equals(anonymous + LOGGED_IN));
    }

    public static boolean wasLoggedIn(RecordInfo info) {
        return info.settings().endsWith(LOGGED_IN);
    }

    /** A renewed token shows the same page, and not even its digest belongs in a record. */
    private static Map<String, String> withoutSecrets(Map<String, String> values) {
        Map<String, String> shown = new TreeMap<>(values);
        shown.replaceAll((name, value) -> TypedSecrets.isSecret(name, value) ? "" : value);
        return shown;
    }
}
