package io.sitelift.internal.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Defaults and checks for the constructors of records that are read from JSON, where any field may be absent. */
public final class Fields {
    private Fields() {}

    public static <T> List<T> list(@Nullable List<T> list) {
        return list == null ? List.of() : list.stream().filter(Objects::nonNull).toList();
    }

    /** Keeps the order of the keys, and drops those without a value. */
    public static <V> Map<String, V> map(@Nullable Map<String, V> map) {
        Map<String, V> copy = map == null ? new LinkedHashMap<>() : new LinkedHashMap<>(map);
        copy.values().removeIf(Objects::isNull);
        return Collections.unmodifiableMap(copy);
    }

    public static String text(@Nullable String text) {
        return text == null ? "" : text;
    }

    /** People leave a field empty to mean that it is not set. */
    public static @Nullable String blankToNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    public static String required(@Nullable String text, String field) {
        if (text == null || text.isBlank()) {
            throw new IllegalArgumentException("needs \"" + field + "\"");
        }
        return text;
    }
}
