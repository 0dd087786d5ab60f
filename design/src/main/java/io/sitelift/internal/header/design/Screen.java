package io.sitelift.internal.header.design;

import io.sitelift.internal.config.Viewport;
import java.util.Locale;

/** The two layouts of a header. */
public enum Screen {
    DESKTOP(1440, 900),
    PHONE(375, 812);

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

    public Viewport window() {
        return new Viewport(width, height);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
