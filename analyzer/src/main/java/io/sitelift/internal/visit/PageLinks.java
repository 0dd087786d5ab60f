package io.sitelift.internal.visit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a page leads, after its scripts have run.
 *
 * @param url the address after redirects
 * @param canonical the absolute address that the page calls its own
 */
public record PageLinks(String url, @Nullable String canonical, String title, List<Link> links) {
    /** An absolute http or https address, with the link's text. */
    public record Link(String url, String text) {}
}
