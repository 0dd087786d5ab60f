package io.sitelift.internal.importing;

import io.sitelift.internal.error.SiteliftException;
import java.util.Arrays;
import java.util.Locale;

/** The forms that documents are written in. */
public enum Format {
    HTML,
    DA,
    DOCX;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Format named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> SiteliftException.badInput(
                        "--format takes html, da and docx, with commas between them, and not \"" + name + "\"."));
    }
}
