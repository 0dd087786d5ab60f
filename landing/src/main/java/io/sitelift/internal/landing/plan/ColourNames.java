package io.sitelift.internal.landing.plan;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.files.Json;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Colours as people write them, by name too. */
public final class ColourNames {
    private static final Map<String, String> NAMED =
            Json.resource(ColourNames.class, "colours.json", Named.class).colours();

    private ColourNames() {}

    public static Optional<Integer> parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        return Colour.parse(NAMED.getOrDefault(text.replace(" ", ""), text)).map(Colour::rgb);
    }

    private record Named(Map<String, String> colours) {}
}
