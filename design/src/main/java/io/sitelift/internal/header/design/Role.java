package io.sitelift.internal.header.design;

import java.util.Locale;

/** What a group of items is for. Its name is the group's class, and its Style in the nav document. */
public enum Role {
    BRAND,
    /** The main menu, under the name that EDS's boilerplate has for it. */
    SECTIONS,
    SEARCH,
    BUTTON,
    TOOLS,
    NOTICE,
    UTILITY,
    LINKS,
    TEXT,
    HAMBURGER;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
