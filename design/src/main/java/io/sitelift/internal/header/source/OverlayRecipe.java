package io.sitelift.internal.header.source;

import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Objects;

/** How to clear what lies over a page. */
public record OverlayRecipe(List<String> selectors, String action) {
    public OverlayRecipe {
        if (selectors == null) {
            throw new IllegalArgumentException("needs \"selectors\", a list of CSS selectors");
        }
        selectors = Fields.list(selectors);
        action = Objects.requireNonNullElse(action, "hide");
        if (!action.matches("hide|remove|click")) {
            throw new IllegalArgumentException("needs an \"action\" of hide, remove or click");
        }
    }
}
