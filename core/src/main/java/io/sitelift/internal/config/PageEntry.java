package io.sitelift.internal.config;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import org.jspecify.annotations.Nullable;

/**
 * One page to analyse.
 *
 * @param slug the name of the page's folder
 * @param url the address as configured
 * @param template set only by a person; otherwise Sitelift finds the template and writes it to components.json
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PageEntry(String slug, String url, @Nullable String template) {
    public PageEntry {
        Fields.required(url, "url");
        if (!Slugs.isSafe(Fields.required(slug, "slug"))) {
            throw new IllegalArgumentException(
                    "has the slug \"" + slug + "\", which cannot name a folder: " + Slugs.RULE);
        }
        template = Fields.blankToNull(template);
    }
}
