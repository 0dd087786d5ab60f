package io.sitelift.internal.mapping;

import io.sitelift.internal.files.Fields;

/** How reports present a match type. A field that is left out has the starter's value. */
public record MatchStyle(String label, String color, String description) {
    public MatchStyle {
        label = Fields.text(label);
        color = Fields.text(color);
        description = Fields.text(description);
    }

    MatchStyle or(MatchStyle fallback) {
        return new MatchStyle(
                label.isBlank() ? fallback.label : label,
                color.isBlank() ? fallback.color : color,
                description.isBlank() ? fallback.description : description);
    }
}
