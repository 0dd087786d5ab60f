package io.sitelift.internal.visit;

import io.sitelift.internal.config.SiteConfig;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a command visits the site.
 *
 * @param auth whether to log in first
 * @param timeout bounds everything done for one address, retries included
 * @param pagesPerSecond outranks the project's rate
 */
public record VisitOptions(
        boolean auth,
        boolean headed,
        Duration timeout,
        @Nullable Double pagesPerSecond) {
    public static final VisitOptions DEFAULT = new VisitOptions(false, false, Duration.ofSeconds(90), null);

    /** The pages a second that were asked for; null for the polite default. */
    public @Nullable Double rate(SiteConfig config) {
        return pagesPerSecond == null ? config.browser().pagesPerSecond() : pagesPerSecond;
    }
}
