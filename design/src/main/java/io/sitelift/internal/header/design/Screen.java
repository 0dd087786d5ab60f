package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.HeaderReader;
import java.util.Locale;

/** The two layouts of a header. */
public enum Screen {
    DESKTOP(HeaderReader.DESKTOP.width(), HeaderReader.DESKTOP.height()),
    PHONE(HeaderReader.PHONE.width(), HeaderReader.PHONE.height());

    private final int width;
    private final int height;

    Screen(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
