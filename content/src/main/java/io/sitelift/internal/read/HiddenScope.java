package io.sitelift.internal.read;

/** How much of what is hidden a reading takes. */
public enum HiddenScope {
    /** What is on show, and what the markup says is a panel or a slide. */
    PAGE,
    /** Also whatever else a repeated item holds, such as the back of a card. */
    ITEM,
    /** Every level of a menu, as nested lists. */
    MENU
}
