package io.sitelift.internal.snapshot;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.model.Rect;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element, a piece of text or a pseudo-element.
 *
 * @param parent the parent's position in the list, always earlier; -1 for the root
 * @param name the lower-case tag name, {@link #TEXT}, {@code ::before} or {@code ::after}
 * @param text a text node's characters, white space included; for a script element, its structured data
 * @param box the border box in page pixels, or the box around a text's lines; null where nothing is laid out
 * @param style a position in the snapshot's styles; -1 where nothing is laid out, and for text
 * @param source the address that a picture or video was really loaded from
 * @param shadow whether it lies in a shadow tree, which the page's selectors do not reach
 * @param clickable whether a click on it has a listener or a default action
 */
public record SnapshotNode(
        int parent,
        String name,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String text,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> attributes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Rect box,
        int style,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String source,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean shadow,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean clickable) {

    public static final String TEXT = "#text";

    public SnapshotNode {
        attributes = Objects.requireNonNullElse(attributes, Map.of());
    }
}
