package io.sitelift.internal.discover;

import io.sitelift.internal.error.SiteliftException;
import java.util.List;
import java.util.stream.Stream;

/**
 * What to look for.
 *
 * @param maxPages the most pages that the project lists afterwards
 * @param ownSite whether the site is the user's own, so that robots.txt does not bind
 */
public record DiscoveryOptions(int maxPages, List<String> include, List<String> exclude, boolean ownSite) {
    public static final int DEFAULT_MAX_PAGES = 50;

    public DiscoveryOptions {
        if (maxPages < 1) {
            throw SiteliftException.badInput("--max-pages takes a number from 1 up.");
        }
        // A bad pattern is refused before anything is made or visited.
        Stream.of(include, exclude).forEach(PathFilter::check);
    }
}
