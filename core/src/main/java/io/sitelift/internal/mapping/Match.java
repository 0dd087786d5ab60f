package io.sitelift.internal.mapping;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How well an EDS block fits a kind of component. */
public enum Match {
    DIRECT,
    SPLIT,
    INDIRECT,
    GAP;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether existing blocks can show the component. */
    public boolean covers() {
        return this != GAP;
    }
}
