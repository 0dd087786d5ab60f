package io.sitelift.internal.visit;

import java.util.Locale;

/** Why a record may be less than whole. The ids are written to components.json, and users' scripts rely on them. */
public enum WarningCode {
    NOT_SETTLED,
    MISSING_RESOURCES,
    REDIRECTED,
    COVERED,
    CUT_OFF,
    EMPTY_PANELS,
    BAD_SELECTOR;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
