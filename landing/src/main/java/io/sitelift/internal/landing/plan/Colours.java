package io.sitelift.internal.landing.plan;

import io.sitelift.internal.files.Json;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Colours as people and browsers write them. */
public final class Colours {
    private static final Map<String, String> NAMED =
            Json.resource(Colours.class, "colours.json", Named.class).colours();
    private static final Pattern RGB = Pattern.compile("rgba?\\( ?(\\d{1,3}), ?(\\d{1,3}), ?(\\d{1,3})[^)]*\\)");

    private Colours() {}

    public static Optional<Integer> parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        text = NAMED.getOrDefault(text.replace(" ", ""), text).replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3");
        Matcher rgb = RGB.matcher(text);
        if (rgb.matches()) {
            return Optional.of(IntStream.rangeClosed(1, 3)
                    .map(i -> Math.min(255, Integer.parseInt(rgb.group(i))))
                    .reduce(0, (sum, channel) -> (sum << 8) | channel));
        }
        return text.matches("#\\p{XDigit}{6}")
                ? Optional.of(Integer.parseInt(text.substring(1), 16))
                : Optional.empty();
    }

    public static String hex(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
    }

    private record Named(Map<String, String> colours) {}
}
