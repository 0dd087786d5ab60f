package io.sitelift.internal.site.style;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** One element's styles on each {@link Device}. */
public record CssSet(List<Css> byDevice) {
    public static final CssSet NONE = same(Css.NONE);
    public static final CssSet BLOCK = same(Css.BLOCK);

    public static CssSet of(Function<Device, Css> css) {
        return new CssSet(Device.each(css));
    }

    public static CssSet same(Css css) {
        return of(device -> css);
    }

    public Css at(Device device) {
        return device.in(byDevice);
    }

    public Css desktop() {
        return at(Device.DESKTOP);
    }

    public CssSet map(UnaryOperator<Css> change) {
        return of(device -> change.apply(at(device)));
    }

    public CssSet with(String... pairs) {
        return map(css -> css.with(pairs));
    }

    public CssSet with(CssSet more) {
        return of(device -> at(device).with(more.at(device)));
    }

    public CssSet only(Pattern names) {
        return map(css -> css.only(names));
    }

    public CssSet without(Pattern names) {
        return map(css -> css.without(names));
    }

    public boolean all(Predicate<Css> test) {
        return byDevice.stream().allMatch(test);
    }

    public boolean any(Predicate<Css> test) {
        return byDevice.stream().anyMatch(test);
    }
}
