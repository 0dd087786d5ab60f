package io.sitelift.internal.start.list;

import io.sitelift.internal.url.Url;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A page's whole address, with the slug and the template that its list gives it.
 *
 * @param alsoAt the other ways in which the list writes the address
 */
public record ListedPage(
        String url, @Nullable String slug, @Nullable String template, List<String> alsoAt) {
    public ListedPage(String url, @Nullable String slug, @Nullable String template) {
        this(url, slug, template, List.of());
    }

    public static ListedPage at(String url) {
        return new ListedPage(url, null, null);
    }

    /** Each page once, in order. The first spelling of an address names it, and the others become its {@code alsoAt}. */
    public static List<ListedPage> merged(List<ListedPage> pages) {
        Map<String, ListedPage> merged = new LinkedHashMap<>();
        pages.forEach(page -> merged.merge(Url.of(page.url()).pageKey(), page, ListedPage::and));
        return List.copyOf(merged.values());
    }

    private ListedPage and(ListedPage twin) {
        Set<String> others = new LinkedHashSet<>(alsoAt);
        others.add(twin.url);
        others.remove(url);
        return new ListedPage(
                url, slug == null ? twin.slug : slug, template == null ? twin.template : template, List.copyOf(others));
    }
}
