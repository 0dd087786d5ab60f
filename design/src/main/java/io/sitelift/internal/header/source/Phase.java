package io.sitelift.internal.header.source;

import java.util.Locale;

/** The steps of a header's migration. A failure names the one that it ends. */
public enum Phase {
    CHECK,
    FIND,
    EXTRACT,
    WRITE,
    POLISH,
    REPORT;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
