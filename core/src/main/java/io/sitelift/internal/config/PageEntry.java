package io.sitelift.internal.config;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page to analyse.
 *
 * @param slug the name of the page's folder
 * @param url the address as configured
 * @param template set only by a person; otherwise Sitelift finds the template and writes it to components.json
 * @param alsoAt other addresses that lead to the page, for which an import writes redirects
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PageEntry(
        String slug,
        String url,
        @Nullable String template,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> alsoAt) {
    public PageEntry {
        Fields.required(url, "url");
        if (!Slugs.isSafe(Fields.required(slug, "slug"))) {
            throw new IllegalArgumentException(
                    "has the slug \"" + slug + "\", which cannot name a folder: " + Slugs.RULE);
        }
        template = Fields.blankToNull(template);
        alsoAt = Fields.list(alsoAt);
    }

    public PageEntry(String slug, String url, @Nullable String template) {
        this(slug, url, template, List.of());
    }

    /** Stored fingerprints hold this text, so it is as it was for a page with one address. */
    @Override
    public String toString() {
        return "PageEntry[slug=" + slug + ", url=" + url + ", template=" + template
                + (alsoAt.isEmpty() ? "" : ", alsoAt=" + alsoAt) + "]";
    }
}
