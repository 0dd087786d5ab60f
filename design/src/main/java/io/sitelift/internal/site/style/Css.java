package io.sitelift.internal.site.style;

import io.sitelift.internal.files.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One element's styles at one width. A property at its initial value is left out. An inherited one is there if it matters.
 *
 * @param values as a style sheet writes them
 */
public record Css(Map<String, String> values) {
    private static final Properties KNOWN = Json.resource(Css.class, "properties.json", Properties.class);

    public static final Css NONE = new Css(Map.of());
    public static final Css BLOCK = NONE.with("display", "block");
    public static final List<String> SIDES = List.of("top", "right", "bottom", "left");

    /** What a page starts with. Its order is the one in which declarations are written. */
    record Properties(LinkedHashMap<String, String> initial, LinkedHashMap<String, String> inherited) {}

    public static boolean isInherited(String name) {
        return KNOWN.inherited().containsKey(name);
    }

    public static List<String> namesInOrder() {
        List<String> names = new ArrayList<>(List.of("display"));
        names.addAll(KNOWN.initial().keySet());
        names.addAll(KNOWN.inherited().keySet());
        return names;
    }

    public String get(String name) {
        return values.getOrDefault(name, initial(name));
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Whether any property whose name matches the pattern is set. */
    public boolean hasAny(Pattern names) {
        return values.keySet().stream().anyMatch(name -> names.matcher(name).matches());
    }

    public boolean is(String name, String... options) {
        return Arrays.asList(options).contains(get(name));
    }

    /** 0 for anything but a length in pixels. */
    public double px(String name) {
        return isPx(name) ? Double.parseDouble(get(name).replace("px", "")) : 0;
    }

    public boolean isPx(String name) {
        return get(name).matches("-?[\\d.]+px");
    }

    /** Takes names and values in turn. */
    public Css with(String... pairs) {
        Map<String, String> changed = new HashMap<>(values);
        for (int i = 0; i < pairs.length; i += 2) {
            if (!isInherited(pairs[i]) && pairs[i + 1].equals(initial(pairs[i]))) {
                changed.remove(pairs[i]);
            } else {
                changed.put(pairs[i], pairs[i + 1]);
            }
        }
        return new Css(changed);
    }

    public Css with(Css more) {
        Map<String, String> changed = new HashMap<>(values);
        changed.putAll(more.values);
        return new Css(changed);
    }

    public Css without(String... names) {
        return only(name -> !Arrays.asList(names).contains(name));
    }

    public Css without(Pattern names) {
        return only(names.asMatchPredicate().negate());
    }

    public Css only(Pattern names) {
        return only(names.asMatchPredicate());
    }

    public Css only(Predicate<String> wanted) {
        Map<String, String> kept = new HashMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return new Css(kept);
    }

    /** What its box has, without its type. */
    public Css uninherited() {
        return only(name -> !isInherited(name));
    }

    /** Whether both have the same properties, and differ by no more than rounding. */
    public boolean isLike(Css other) {
        return values.keySet().equals(other.values.keySet())
                && values.keySet().stream()
                        .allMatch(name -> get(name).equals(other.get(name))
                                || (name.matches("(min-)?(width|height)")
                                        && isPx(name)
                                        && other.isPx(name)
                                        && Math.abs(px(name) - other.px(name)) <= 1));
    }

    public boolean outOfFlow() {
        return is("position", "absolute", "fixed");
    }

    public boolean inlineLevel() {
        return get("display").startsWith("inline");
    }

    /** Whether its children are flex or grid items. */
    public boolean arranges() {
        return get("display").matches("(inline-)?(flex|grid)");
    }

    public boolean paints() {
        return hasAny(PropertyGroups.PAINT);
    }

    public static String pixels(double length) {
        double rounded = Math.round(length * 100) / 100.0;
        return rounded == 0 ? "0" : number(rounded) + "px";
    }

    /** Rounded down, so that the shares of a row never add up to more than the row. */
    public static String percent(double part, double whole) {
        return number(Math.floor(part / Math.max(1, whole) * 10_000) / 100) + "%";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String initial(String name) {
        return KNOWN.initial().getOrDefault(name, KNOWN.inherited().getOrDefault(name, ""));
    }
}
