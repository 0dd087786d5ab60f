package io.sitelift.internal.site.code;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.site.style.Device;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that recur, under the boilerplate's names where it has them. */
public final class DesignTokens {
    private static final Pattern HEX = Pattern.compile("(?<![\\w\"/.-])#(?:\\p{XDigit}{6}|\\p{XDigit}{3})(?![\\w\"])");
    private static final List<String> SIZES = List.of("xxl", "xl", "l", "m", "s", "xs");
    private static final List<String> HUES = List.of(
            "red", "orange", "yellow", "green", "green", "green", "teal", "blue", "blue", "purple", "pink", "pink");
    private static final int LEAST_USES = 3;
    private static final int MOST_COLOURS = 12;

    private final Map<String, List<String>> tokens = new LinkedHashMap<>();
    private final Map<String, String> colours = new HashMap<>();
    private final Map<String, String> inks = new HashMap<>();
    private final Map<String, String> fonts = new HashMap<>();

    /** {@code stacks} adds its fallback to a list of font families. */
    DesignTokens(BaseStyles base, List<CssRule> rules, UnaryOperator<String> stacks) {
        Css body = base.body().desktop();
        List<String> used = byUse(
                rules.stream()
                        .flatMap(rule -> rule.byDevice().stream())
                        .flatMap(declarations -> declarations.entrySet().stream()
                                .filter(entry -> !entry.getValue().contains("\""))
                                .map(Map.Entry::getValue)
                                .distinct())
                        .flatMap(value -> HEX.matcher(value).results().map(MatchResult::group)),
                LEAST_USES);
        String link = base.of("a").desktop().get("color");
        // A token stands for a value only where that is its meaning: white text is no background.
        set(
                "--background-color",
                CssValues.written(
                        base.ground().has("background-color") ? base.ground().get("background-color") : "#fff"));
        ink("--text-color", body.get("color"));
        ink("--heading-color", base.of("h2").desktop().get("color"));
        colour("--brand-color", base.of(SlotKinds.BUTTON).desktop().get("background-color"));
        ink("--link-color", link);
        set("--link-hover-color", base.hover("a").map(css -> css.get("color")).orElse(link));
        colour(
                "--light-color",
                first(used, colour -> colour.brightness() > 225 && colour.rgb() != 0xffffff, "#f8f8f8"));
        colour("--dark-color", first(used, colour -> colour.brightness() < 90, "#505050"));
        Set<String> taken = new HashSet<>();
        used.stream()
                .filter(hex -> !colours.containsKey(hex) && !inks.containsKey(hex) && !hex.matches("#fff|#000"))
                .limit(MOST_COLOURS)
                .forEach(hex -> colour("--" + EdsNames.unique(hue(Colour.of(hex)), taken) + "-color", hex));
        font("--body-font-family", body.get("font-family"), stacks);
        font("--heading-font-family", base.of("h2").desktop().get("font-family"), stacks);
        for (String families : byUse(rules.stream().flatMap(rule -> rule.values("font-family")), 2)) {
            if (!fonts.containsKey(families)) {
                font(
                        "--"
                                + EdsNames.unique(
                                        EdsNames.segment(
                                                        CssValues.familyNames(families)
                                                                .get(0),
                                                        "other")
                                                .replaceFirst("^\\d", "f$0"),
                                        taken)
                                + "-font-family",
                        families,
                        stacks);
            }
        }
        addSizes(base, rules);
    }

    /** Each token's value on each device. */
    public Map<String, List<String>> all() {
        return tokens;
    }

    void put(String name, List<String> byDevice) {
        tokens.put(name, byDevice);
    }

    /** The value with tokens in place of what they stand for. */
    String apply(String property, String value) {
        if (property.equals("font-family")) {
            return fonts.containsKey(value) ? "var(" + fonts.get(value) + ")" : value;
        }
        if (property.equals("color") && inks.containsKey(value)) {
            return "var(" + inks.get(value) + ")";
        }
        if (property.equals("max-width") && List.of(value, value, value).equals(tokens.get("--content-width"))) {
            return "var(--content-width)";
        }
        if (property.matches("padding(-top|-bottom)?")
                && value.split(" ")[0].equals(
                        Objects.requireNonNull(tokens.get("--section-spacing")).get(0))) {
            return value.replaceFirst("^\\S+", "var(--section-spacing)");
        }
        return value.contains("\"")
                ? value
                : HEX.matcher(value)
                        .replaceAll(hex -> colours.containsKey(hex.group())
                                ? "var(" + colours.get(hex.group()) + ")"
                                : hex.group());
    }

    private void addSizes(BaseStyles base, List<CssRule> rules) {
        put("--body-font-size-m", Device.each(device -> base.body().at(device).get("font-size")));
        put(
                "--body-font-size-s",
                Device.each(
                        device -> Css.pixels(Math.rint(base.body().at(device).px("font-size") * 0.88))));
        put(
                "--body-font-size-xs",
                Device.each(
                        device -> Css.pixels(Math.rint(base.body().at(device).px("font-size") * 0.78))));
        for (int i = 0; i < SIZES.size(); i++) {
            CssSet heading = base.of(BaseStyles.HEADINGS.get(i));
            put(sizeOf(i), Device.each(device -> heading.at(device).get("font-size")));
        }
        set("--content-width", commonest(rules, "max-width", 860, 1400, "1200px"));
        set("--section-spacing", commonest(rules, "padding-top", 36, 160, "48px"));
    }

    static String sizeOf(int heading) {
        return "--heading-font-size-" + SIZES.get(heading);
    }

    private static String commonest(List<CssRule> rules, String property, int least, int most, String usual) {
        Stream<String> lengths = rules.stream()
                .flatMap(rule -> rule.values(property))
                .filter(value -> Css.NONE.with("width", value).px("width") >= least
                        && Css.NONE.with("width", value).px("width") <= most);
        return byUse(lengths, 1).stream().findFirst().orElse(usual);
    }

    private void set(String name, String value) {
        put(name, Device.each(device -> value));
    }

    private void colour(String name, String value) {
        set(name, value);
        if (!value.matches("#fff|#000")) {
            colours.putIfAbsent(value, name);
        }
    }

    /** Such a token stands only for the colour of text. */
    private void ink(String name, String value) {
        set(name, value);
        if (!value.matches("#fff|#000")) {
            inks.putIfAbsent(value, name);
        }
    }

    private void font(String name, String families, UnaryOperator<String> stacks) {
        set(name, stacks.apply(families));
        fonts.putIfAbsent(families, name);
    }

    private static String first(List<String> used, Predicate<Colour> wanted, String usual) {
        return used.stream()
                .filter(hex -> wanted.test(Colour.of(hex)))
                .findFirst()
                .orElse(usual);
    }

    private static List<String> byUse(Stream<String> values, int least) {
        Map<String, Long> counts =
                values.collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() >= least)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String hue(Colour colour) {
        float[] hsb = java.awt.Color.RGBtoHSB(colour.red(), colour.green(), colour.blue(), null);
        String shade = colour.brightness() > 200 && hsb[1] < 0.5 ? "pale-" : colour.brightness() < 70 ? "deep-" : "";
        return shade + (hsb[1] < 0.15 ? "grey" : HUES.get(Math.round(hsb[0] * HUES.size()) % HUES.size()));
    }
}
