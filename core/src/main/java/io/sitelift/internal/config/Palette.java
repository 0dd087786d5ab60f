package io.sitelift.internal.config;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The colour of each type and template, the same in pictures and reports. Always {@code #rrggbb}. */
public final class Palette {

    private static final Shipped SHIPPED = Json.resource(Palette.class, "palette.json", Shipped.class);

    private final Map<String, String> types;
    private final Map<String, String> templates;

    public Palette(SiteConfig config) {
        types = checked(config.componentColors(), "componentColors");
        templates = checked(config.templateColors(), "templateColors");
    }

    /** The colour of a component's type, or of a part of its anatomy. */
    public String ofType(String type) {
        return types.getOrDefault(type, SHIPPED.types().getOrDefault(type, spare(type.hashCode())));
    }

    /** {@code position} is the template's place in the report's list, so that neighbours differ. */
    public String ofTemplate(String template, int position) {
        return templates.getOrDefault(template, spare(position));
    }

    /** Black or white, whichever has the higher WCAG contrast on this colour. */
    public static String textOn(String colour) {
        return Colour.of(colour).luminance() > 0.179 ? "#000000" : "#ffffff";
    }

    /** A colour in three or six hexadecimal digits as {@code #rrggbb}; empty for any other text. */
    public static Optional<String> sixDigits(String colour) {
        return Optional.of(colour)
                .filter(hex -> hex.matches("#(...){1,2}"))
                .flatMap(Colour::parse)
                .map(Colour::hex);
    }

    private static String spare(int number) {
        return SHIPPED.spare().get(Math.floorMod(number, SHIPPED.spare().size()));
    }

    private static Map<String, String> checked(Map<String, String> colours, String field) {
        Map<String, String> hex = new HashMap<>();
        colours.forEach((name, typed) -> {
            String lower = typed.strip().toLowerCase(Locale.ROOT);
            hex.put(
                    name,
                    sixDigits(SHIPPED.named().getOrDefault(lower, lower))
                            .orElseThrow(() -> SiteliftException.badInput("site-config.json: " + field + "." + name
                                    + " is \"" + typed + "\", which is not a colour. Write it like \"#1f6feb\".")));
        });
        return hex;
    }

    private record Shipped(Map<String, String> types, List<String> spare, Map<String, String> named) {}
}
