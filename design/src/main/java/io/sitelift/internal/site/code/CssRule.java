package io.sitelift.internal.site.code;

import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A rule, from the narrowest window up.
 *
 * @param byDevice the declarations that each device adds to those of the narrower ones
 */
record CssRule(String selector, List<Map<String, String>> byDevice) {
    /** A value that differs from every real one, for what the browser's own styles set in unknown ways. */
    static final String UNKNOWN = "?";

    private static final List<String> NAMES = Css.namesInOrder();

    /** What an element needs to look as {@code wanted}, where it would look as {@code base}. */
    static CssRule between(String selector, CssSet base, CssSet wanted) {
        List<Map<String, String>> byDevice = new ArrayList<>();
        Css declared = Css.NONE;
        Set<String> own = new HashSet<>();
        for (Device device : Device.values()) {
            Css css = wanted.at(device);
            Set<String> changed = new HashSet<>();
            for (String name : NAMES) {
                boolean leftAlone = (Css.isInherited(name) || name.equals("display")) && !css.has(name);
                String present = (own.contains(name) ? declared : base.at(device)).get(name);
                if (!leftAlone && !css.get(name).equals(present)) {
                    changed.add(name);
                }
            }
            Map<String, String> declarations = new LinkedHashMap<>();
            for (String name : NAMES) {
                if (changed.contains(name)) {
                    declarations.put(name, css.get(name));
                    declared = declared.with(name, css.get(name));
                }
            }
            own.addAll(changed);
            byDevice.add(declarations);
        }
        return new CssRule(selector, byDevice);
    }

    boolean isEmpty() {
        return byDevice.stream().allMatch(Map::isEmpty);
    }

    CssRule at(String other) {
        return new CssRule(other, byDevice);
    }

    Stream<String> values(String name) {
        return byDevice.stream().flatMap(declarations -> Stream.ofNullable(declarations.get(name)));
    }
}
