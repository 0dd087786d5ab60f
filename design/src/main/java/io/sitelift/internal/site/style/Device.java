package io.sitelift.internal.site.style;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The widths at which the old site is recorded, the narrowest first. */
public enum Device {
    PHONE(390),
    TABLET(768),
    DESKTOP(1440);

    private final int width;

    Device(int width) {
        this.width = width;
    }

    public int width() {
        return width;
    }

    /** Its own of the values that {@link #each} gave. */
    @SuppressWarnings("EnumOrdinal") // Such a list is in the order of the constants.
    public <T> T in(List<T> byDevice) {
        return byDevice.get(ordinal());
    }

    /** Not for the narrowest. */
    @SuppressWarnings("EnumOrdinal")
    public Device narrower() {
        return values()[ordinal() - 1];
    }

    public static <T> List<T> each(Function<Device, T> value) {
        return Stream.of(values()).map(value).toList();
    }
}
