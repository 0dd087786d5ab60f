package io.sitelift.internal.header.write;

import io.sitelift.internal.document.EdsNames;

/** Names for files in icons/. */
public final class IconNames {
    private static final int LONGEST = 32;

    private IconNames() {}

    /** A name that an author can type as {@code :name:}. EDS allows digits only at the end, so they are kept for {@code attempt}. */
    public static String of(String words, int attempt) {
        String letters = EdsNames.segment(words, "").replaceAll("\\d", "");
        String name = EdsNames.className(letters.substring(0, Math.min(letters.length(), LONGEST)));
        return "nav-" + (name.isEmpty() ? "icon" : name) + (attempt > 1 ? "-" + attempt : "");
    }
}
