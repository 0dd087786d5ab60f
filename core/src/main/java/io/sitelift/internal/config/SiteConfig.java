package io.sitelift.internal.config;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project's settings. To change the file, edit its tree through {@code Project.updateConfig}.
 *
 * @param domain the site's address, with its scheme
 * @param sourceFolder a folder of HTML that is served in place of {@code domain}, relative to the project
 * @param exclusions selectors of what is hidden before a page is recorded
 */
public record SiteConfig(
        String domain,
        @Nullable String sourceCMS,
        @Nullable String sourceFolder,
        List<PageEntry> pages,
        Viewport viewport,
        PictureMode pictures,
        CookieConsent cookieConsent,
        Authentication authentication,
        BrowserRecipe browser,
        List<String> exclusions,
        DetectionConfig detection,
        Technical technical,
        Map<String, String> templateColors,
        Map<String, String> componentColors,
        EdsSample edsSample) {

    public SiteConfig {
        domain = Fields.text(domain);
        sourceCMS = Fields.blankToNull(sourceCMS);
        sourceFolder = Fields.blankToNull(sourceFolder);
        pages = Fields.list(pages);
        viewport = Objects.requireNonNullElse(viewport, Viewport.DEFAULT);
        pictures = Objects.requireNonNullElse(pictures, PictureMode.FULL);
        cookieConsent = Objects.requireNonNullElse(cookieConsent, new CookieConsent(null));
        authentication = Objects.requireNonNullElse(authentication, Authentication.NONE);
        browser = Objects.requireNonNullElse(browser, BrowserRecipe.NONE);
        exclusions = Fields.list(exclusions);
        detection = Objects.requireNonNullElse(detection, DetectionConfig.NONE);
        technical = Objects.requireNonNullElse(technical, new Technical(Map.of()));
        templateColors = Fields.map(templateColors);
        componentColors = Fields.map(componentColors);
        edsSample = Objects.requireNonNullElse(edsSample, new EdsSample(EdsSample.DEFAULT_URL));
        Set<String> slugs = new HashSet<>();
        for (PageEntry page : pages) {
            // Some file systems do not tell cases apart.
            if (!slugs.add(page.slug().toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(
                        "two pages have the slug \"" + page.slug() + "\", and each needs its own");
            }
        }
    }

    /** The settings of a project whose file sets nothing. */
    public static SiteConfig defaults() {
        return Json.bind(Json.MAPPER.createObjectNode(), SiteConfig.class, "defaults");
    }

    /** The button that accepts the cookie banner, where Sitelift does not find it unaided. */
    public record CookieConsent(@Nullable String acceptSelector) {
        public CookieConsent {
            acceptSelector = Fields.blankToNull(acceptSelector);
        }
    }

    /** Hints: for each type, a selector of elements that probably are one. */
    public record Technical(Map<String, String> componentSelectors) {
        public Technical {
            componentSelectors = Fields.map(componentSelectors);
        }
    }

    /** Where the EDS dev server runs. */
    public record EdsSample(String baseUrl) {
        static final String DEFAULT_URL = "http://localhost:3000";

        public EdsSample {
            baseUrl = Objects.requireNonNullElse(Fields.blankToNull(baseUrl), DEFAULT_URL);
        }
    }
}
