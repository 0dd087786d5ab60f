package io.sitelift.internal.start.list;

import org.jspecify.annotations.Nullable;

/** A page's whole address, with the slug and the template that its list gives it. */
public record ListedPage(
        String url, @Nullable String slug, @Nullable String template) {
    public static ListedPage at(String url) {
        return new ListedPage(url, null, null);
    }
}
