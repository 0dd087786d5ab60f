package io.sitelift.internal.site.compare;

import java.util.Locale;

/** What a run of text must keep to count as alike. */
public enum TextCheck {
    /** It is there. A run that fails this is put to no other check. */
    FOUND,
    /** It lies within 12 px sideways, and wraps alike. */
    ACROSS,
    /** It keeps its distance from the run above. */
    DOWN,
    /** Its size, weight and width. */
    TYPE,
    /** Its ink and its ground. */
    COLOUR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
