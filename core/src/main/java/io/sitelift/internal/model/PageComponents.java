package io.sitelift.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of a page's components.json.
 *
 * @param url the address as configured
 * @param picture the size of 01_clean.png
 * @param components the outermost components in reading order, header and footer among them
 * @param warnings what went wrong while recording, and settings that had no effect
 * @param findings reasons to doubt the detection, the gravest first
 * @param lean null unless the page has lean pictures
 */
public record PageComponents(
        String slug,
        String url,
        String title,
        @Nullable String template,
        Size picture,
        List<Component> components,
        List<Warning> warnings,
        List<Finding> findings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LeanPictures lean) {

    public PageComponents {
        Fields.required(slug, "slug");
        url = Fields.text(url);
        title = Fields.text(title);
        picture = Objects.requireNonNullElse(picture, new Size(0, 0));
        components = Fields.list(components);
        warnings = Fields.list(warnings);
        findings = Fields.list(findings);
    }

    /** A picture's size in pixels. */
    public record Size(int width, int height) {
        public Rect bounds() {
            return new Rect(0, 0, width, height);
        }
    }
}
