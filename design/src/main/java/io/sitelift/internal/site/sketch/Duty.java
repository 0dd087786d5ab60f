package io.sitelift.internal.site.sketch;

import java.util.Locale;

/** What a box or a slot does besides looking as it does. The new site's script knows these by their names. */
public enum Duty {
    NONE,
    /** A slot whose picture lies behind its box. */
    BACKGROUND,
    /** A slot whose link lies unseen over its box. */
    COVER,
    PLAYER,
    /** A video that plays by itself, without sound or controls. */
    FILM,
    /** A box whose children have no spaces between them. */
    TIGHT,
    /** A box of running text, in which each kind of content has one style. */
    PROSE,
    /** The room that the header took. */
    HEADER,
    /** Repeats each row. */
    ITEMS,
    SLIDES,
    /** Repeats each row as a label that opens a panel. */
    FOLDS,
    /** Repeats each row's first cell. */
    TABS,
    /** Repeats all of each row but its first cell. */
    PANELS,
    TOGGLE,
    PANEL,
    /** The item that is open, or the tab that is chosen, when the page loads. */
    OPEN;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
