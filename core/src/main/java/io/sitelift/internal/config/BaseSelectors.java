package io.sitelift.internal.config;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import org.jspecify.annotations.Nullable;

/** The elements from which a CMS builds its pages. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BaseSelectors(
        @Nullable String section,
        @Nullable String column,
        @Nullable String container,
        @Nullable String widget) {

    public static final BaseSelectors NONE = new BaseSelectors(null, null, null, null);

    public BaseSelectors {
        section = Fields.blankToNull(section);
        column = Fields.blankToNull(column);
        container = Fields.blankToNull(container);
        widget = Fields.blankToNull(widget);
    }
}
