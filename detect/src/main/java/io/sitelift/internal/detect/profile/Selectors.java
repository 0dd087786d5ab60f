package io.sitelift.internal.detect.profile;

import io.sitelift.internal.config.BaseSelectors;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.select.QueryParser;
import org.jspecify.annotations.Nullable;

/** Checks the selectors that people type. */
public final class Selectors {
    private Selectors() {}

    public static void check(@Nullable String selector, String file, String field) {
        if (selector == null) {
            return;
        }
        try {
            QueryParser.parse(selector);
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw SiteliftException.badInput(
                    file + ": " + field + " is \"" + selector
                            + "\", which is not a valid CSS selector, or not one that works on a record. Correct it and run the command again.",
                    e);
        }
    }

    /** Each selector by the path of its field. */
    public static Map<String, String> named(Map<String, String> selectors, String path) {
        Map<String, String> named = new LinkedHashMap<>();
        selectors.forEach((key, selector) -> {
            if (selector != null && !selector.isBlank()) {
                named.put(path + "." + key, selector);
            }
        });
        return named;
    }

    public static Map<String, String> named(BaseSelectors base, String path) {
        Map<String, String> selectors = new LinkedHashMap<>();
        selectors.put("section", Fields.text(base.section()));
        selectors.put("column", Fields.text(base.column()));
        selectors.put("container", Fields.text(base.container()));
        selectors.put("widget", Fields.text(base.widget()));
        return named(selectors, path);
    }
}
