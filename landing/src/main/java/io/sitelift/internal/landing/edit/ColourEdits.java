package io.sitelift.internal.landing.edit;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.landing.plan.ColourNames;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSpec;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets the brand colours. */
final class ColourEdits {
    private static final String COLOUR =
            "(?:(primary|main|secondary|accent) )?(?:brand(?:ing)? |theme )?colou?r(?:s| scheme)?";

    static final List<Rule> RULES = List.of(
            Rule.of(
                    "(?:(?:set|change|make|use) )?(?:the |our )?" + COLOUR + "(?::| to| is| are| of)? (.+)",
                    (said, page) -> set(said.group(1), said.group(2), page)),
            Rule.of(
                    "use (.+?) (?:as|for) (?:the |our )?" + COLOUR,
                    (said, page) -> set(said.group(2), said.group(1), page)));

    private ColourEdits() {}

    private static String set(@Nullable String which, String colours, PageSpec page) {
        List<String> roles = which == null
                ? List.of("primary", "secondary")
                : List.of(which.matches("(?i)primary|main") ? "primary" : "secondary");
        List<String> values = Stream.of(colours.split("\\s*(?:,? and |,(?![^(]*\\))|/|&)\\s*"))
                // "navy (#002147)" names one colour twice, and the digits are the more exact.
                .map(colour -> Rule.unquoted(colour).replaceFirst(".*(#\\p{XDigit}+)\\b.*", "$1"))
                .map(colour -> ColourNames.parse(colour)
                        .map(rgb -> Colour.of(rgb).hex())
                        .orElseThrow(() -> new NotApplied(
                                "\"" + colour + "\" is not a colour that Sitelift knows. Write it like #1f6feb.")))
                .toList();
        if (values.isEmpty() || values.size() > roles.size()) {
            throw new NotApplied("A page has a primary and a secondary brand colour. Name one or both.");
        }
        IntStream.range(0, values.size()).forEach(i -> Field.set(page.meta(), roles.get(i) + "Color", values.get(i)));
        return "Set "
                + IntStream.range(0, values.size())
                        .mapToObj(i -> "the " + roles.get(i) + " colour to " + values.get(i))
                        .collect(Collectors.joining(" and "))
                + ".";
    }
}
