package io.sitelift.internal.config;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a project adds to detection.
 *
 * @param widgetMap a CMS's widget name to a type
 * @param anatomy a type to its parts, each a name with a selector
 */
public record DetectionConfig(
        BaseSelectors baseSelectors,
        Map<String, String> widgetMap,
        Map<String, Map<String, String>> anatomy,
        List<Rule> rules) {

    static final DetectionConfig NONE = new DetectionConfig(BaseSelectors.NONE, Map.of(), Map.of(), List.of());

    public DetectionConfig {
        baseSelectors = Objects.requireNonNullElse(baseSelectors, BaseSelectors.NONE);
        widgetMap = Fields.map(widgetMap);
        anatomy = Fields.map(anatomy);
        rules = Fields.list(rules);
    }

    /**
     * A person's correction, which outranks everything else.
     *
     * @param type any type, or {@link #IGNORE}
     * @param page the slug of the one page that it is for
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Rule(
            String selector,
            String type,
            @Nullable String variant,
            @Nullable String page) {
        /** The type that drops what the selector matches. */
        public static final String IGNORE = "ignore";

        public Rule {
            Fields.required(selector, "selector");
            Fields.required(type, "type");
            variant = Fields.blankToNull(variant);
            page = Fields.blankToNull(page);
        }
    }
}
