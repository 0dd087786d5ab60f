package io.sitelift.internal.header.design;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The design values: for each screen and each selector, what it sets. */
public final class Values {
    /** The selector of the values that all rows and groups inherit. */
    public static final String ROOT = ".nav-root";

    public static final String AUTO = "auto";

    private final Map<Key, Scope> scopes = new LinkedHashMap<>();

    private record Key(Screen screen, String selector) {}

    /** What one selector sets on one screen. */
    public static final class Scope {
        private final Map<Token, String> values = new EnumMap<>(Token.class);

        /** An empty value sets nothing. */
        public void set(Token token, String value) {
            if (!value.isEmpty()) {
                values.put(token, value);
            }
        }

        /** In halves of a pixel, which is as fine as a person would write it. */
        public void set(Token token, double pixels) {
            values.put(token, px(Math.round(pixels * 2) / 2.0));
        }

        public Optional<String> get(Token token) {
            return Optional.ofNullable(values.get(token));
        }

        /** 0 for what is no length. */
        public double pixels(Token token) {
            String value = get(token).orElse(token.initial());
            return value.matches("-?[\\d.]+px") ? Double.parseDouble(value.replace("px", "")) : 0;
        }

        public boolean stretches(Token token) {
            return get(token).orElse("").equals(AUTO);
        }

        /** Changes a length. One that is {@code auto} takes up the change by itself. */
        public void add(Token token, double change) {
            if (!stretches(token)) {
                set(token, pixels(token) + change);
            }
        }
    }

    public static String px(double pixels) {
        return BigDecimal.valueOf(Numbers.rounded(pixels, 2))
                        .stripTrailingZeros()
                        .toPlainString() + "px";
    }

    public Scope of(Screen screen, String selector) {
        return scopes.computeIfAbsent(new Key(screen, selector), key -> new Scope());
    }

    public List<String> selectors() {
        return scopes.keySet().stream().map(Key::selector).distinct().toList();
    }

    public Values copy() {
        Values copy = new Values();
        scopes.forEach(
                (key, scope) -> copy.of(key.screen(), key.selector()).values.putAll(scope.values));
        return copy;
    }
}
