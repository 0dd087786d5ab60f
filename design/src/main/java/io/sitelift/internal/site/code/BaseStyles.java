package io.sitelift.internal.site.code;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.site.look.Blueprint;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How default content looks on the new site: for each kind, as most of the old site's did. */
public final class BaseStyles {
    static final List<String> HEADINGS = List.of("h1", "h2", "h3", "h4", "h5", "h6");

    private static final List<Double> USUAL_SCALE = List.of(2.4, 1.9, 1.5, 1.25, 1.1, 1.0);
    private static final double LEGIBLE = 2.5;
    private static final int LEAST_CHROMA = 60;
    private static final Pattern OF_TEXT = Pattern.compile("color|font-(family|size|weight)|line-height");
    private static final Pattern OF_A_BUTTON = Pattern.compile(
            "padding-.*|border-(top|right|bottom|left|radius)|background-color|color|font-(family|size|weight)|line-height|letter-spacing|text-(transform|align)");
    private static final String FORCED =
            "margin-top margin-right margin-bottom margin-left padding-top padding-right padding-bottom padding-left border-top border-right border-bottom border-left background-color";

    private final Map<Blueprint.Slot, Integer> slots = new LinkedHashMap<>();
    private final Css ground;
    private final CssSet body;
    private final Map<String, CssSet> byKind = new HashMap<>();
    private final Map<String, Css> hovers = new HashMap<>();

    /** {@code page} has the styles of the old site's body, with the background that a visitor sees behind it. */
    public BaseStyles(List<Look> looks, CssSet page) {
        looks.forEach(look -> look.usage().forEach((slot, characters) -> slots.merge(slot, characters, Integer::sum)));
        ground = page.desktop().only(name -> name.startsWith("background-"));
        body = steady(commonest(SlotKinds.TEXT, Sketch.OWN, OF_TEXT, this::isLegible)
                        .orElse(page.only(OF_TEXT)))
                .with(page.map(css -> css.only("direction"::equals)));
        CssSet paragraph = flowMargins(SlotKinds.TEXT, "0", "1em");
        for (String kind : List.of(SlotKinds.TEXT, SlotKinds.ICON, SlotKinds.QUOTE, SlotKinds.CODE)) {
            byKind.put(kind, CssSet.BLOCK.with(paragraph));
        }
        byKind.put(
                SlotKinds.LIST,
                CssSet.BLOCK.with(paragraph).with("padding-left", "40px", "list-style-type", CssRule.UNKNOWN));
        Css title = steady(
                        commonest("h[1-6]", Sketch.OWN, Pattern.compile("color|font-(family|weight)"), this::isLegible)
                                .orElse(body.with("font-weight", "700")))
                .desktop()
                .only(Pattern.compile("color|font-(family|weight)"));
        for (int i = 0; i < HEADINGS.size(); i++) {
            // A level that the old site never used is no larger than the one above it.
            double above = i == 0
                    ? Double.MAX_VALUE
                    : of(HEADINGS.get(i - 1)).at(Device.PHONE).px("font-size");
            double size = Math.min(above, Math.rint(body.desktop().px("font-size") * USUAL_SCALE.get(i)));
            CssSet usual = CssSet.same(Css.NONE.with("font-size", Css.pixels(size), "line-height", "1.25"));
            CssSet type =
                    steady(commonest(HEADINGS.get(i), Sketch.OWN, Pattern.compile("font-size|line-height"), css -> true)
                            .orElse(usual));
            byKind.put(
                    HEADINGS.get(i),
                    CssSet.BLOCK
                            .with(type)
                            .with(CssSet.same(title))
                            .with(flowMargins(HEADINGS.get(i), "0.8em", "0.4em")));
        }
        Css link = commonest(
                        SlotKinds.TEXT,
                        " a",
                        Pattern.compile("color|text-decoration"),
                        css -> isLegible(css) && isColourful(css))
                .map(CssSet::desktop)
                .orElse(Css.NONE.with("color", body.desktop().get("color"), "text-decoration", "underline"));
        byKind.put("a", CssSet.same(link.with("display", "inline")));
        addButtons(link);
    }

    public CssSet body() {
        return body;
    }

    Css ground() {
        return ground;
    }

    /** What the site's styles set for a kind of content, or for a link. */
    public CssSet of(String kind) {
        return switch (kind) {
            case SlotKinds.PICTURE -> CssSet.same(Css.NONE.with("display", "inline", "max-width", "100%"));
            case SlotKinds.SUBMIT -> unknown("color text-align letter-spacing text-transform");
            case SlotKinds.TABLE ->
                CssSet.same(Css.NONE.with(
                        "display", "table", "border-spacing", CssRule.UNKNOWN, "border-collapse", CssRule.UNKNOWN));
            case SlotKinds.BLOCK -> CssSet.NONE;
            default -> byKind.getOrDefault(kind, CssSet.BLOCK);
        };
    }

    /** The same for an element within a slot, by the end of its rule's key. */
    CssSet ofPart(String part) {
        return switch (part) {
            case "a" -> of("a");
            case "img" -> of(SlotKinds.PICTURE);
            case "li" -> CssSet.same(Css.NONE.with("display", "list-item"));
            case "strong" -> CssSet.same(Css.NONE.with("font-weight", "700"));
            case "em" -> CssSet.same(Css.NONE.with("font-style", "italic"));
            case "u", "del", "sup", "sub", "code" ->
                CssSet.same(Css.NONE.with(
                        "text-decoration",
                        CssRule.UNKNOWN,
                        "font-size",
                        CssRule.UNKNOWN,
                        "font-family",
                        CssRule.UNKNOWN));
            case ".icon" ->
                CssSet.same(
                        Css.NONE.with("display", "inline-block", "width", CssRule.UNKNOWN, "height", CssRule.UNKNOWN));
            case ".control" -> unknown("color appearance");
            case "th", "td" ->
                unknown("font-weight text-align vertical-align")
                        .with("display", "table-cell")
                        .without(PropertyGroups.MARGINS);
            case "label" -> CssSet.BLOCK;
            default -> CssSet.same(Css.NONE.with("display", "inline"));
        };
    }

    Optional<Css> hover(String kind) {
        return Optional.ofNullable(hovers.get(kind));
    }

    private void addButtons(Css link) {
        Css usual = Css.NONE.with(
                "padding-top",
                "0.6em",
                "padding-bottom",
                "0.6em",
                "padding-left",
                "1.4em",
                "padding-right",
                "1.4em",
                "background-color",
                link.get("color"),
                "color",
                "#fff");
        CssSet primary = commonest(
                        SlotKinds.BUTTON,
                        Sketch.OWN,
                        OF_A_BUTTON,
                        css -> css.has("background-color") && !isGround(css.get("background-color")))
                .map(found -> CssSet.same(found.desktop()))
                .orElse(CssSet.same(usual));
        Css outlined = primary.desktop().without("background-color").with("color", link.get("color"));
        for (String side : Css.SIDES) {
            outlined = outlined.with("border-" + side, "1px solid currentcolor");
        }
        Css secondary = commonest(SlotKinds.SECONDARY, Sketch.OWN, OF_A_BUTTON, this::isLegible)
                .map(CssSet::desktop)
                .orElse(outlined);
        byKind.put(SlotKinds.BUTTON, primary.with("display", "inline-block"));
        byKind.put(SlotKinds.SECONDARY, CssSet.same(secondary.with("display", "inline-block")));
        Map.of("a", SlotKinds.TEXT, SlotKinds.BUTTON, SlotKinds.BUTTON, SlotKinds.SECONDARY, SlotKinds.SECONDARY)
                .forEach((name, kind) -> {
                    String key = name.equals("a") ? " a" : Sketch.OWN;
                    Css resting = of(name).desktop();
                    slots.keySet().stream()
                            .filter(slot ->
                                    slot.kind().equals(kind) && slot.rules().containsKey(key + ":hover"))
                            .filter(slot -> Stream.of("color", "background-color")
                                    .allMatch(property -> slot.rules()
                                            .getOrDefault(key, CssSet.NONE)
                                            .desktop()
                                            .get(property)
                                            .equals(resting.get(property))))
                            .findFirst()
                            .ifPresent(slot -> hovers.put(
                                    name,
                                    slot.rules()
                                            .getOrDefault(key + ":hover", CssSet.NONE)
                                            .desktop()));
                });
    }

    private static CssSet unknown(String more) {
        Css css = Css.NONE.with("display", CssRule.UNKNOWN);
        for (String name : (FORCED + " " + more).split(" ")) {
            css = css.with(name, CssRule.UNKNOWN);
        }
        return CssSet.same(css);
    }

    private CssSet flowMargins(String kind, String top, String bottom) {
        Css usual = Css.NONE.with("margin-top", top, "margin-bottom", bottom);
        Predicate<Css> modest = css -> css.px("margin-bottom") > 0
                && css.px("margin-bottom") <= 40
                && css.px("margin-top") >= 0
                && css.px("margin-top") <= 40;
        return CssSet.same(commonest(kind, Sketch.OWN, Pattern.compile("margin-(top|bottom)"), modest)
                .map(CssSet::desktop)
                .orElse(usual));
    }

    /** Only the size may change with the window. A line's height follows it. */
    private static CssSet steady(CssSet type) {
        Css wide = type.desktop();
        double ratio = Math.round(wide.px("line-height") / Math.max(1, wide.px("font-size")) * 1000) / 1000.0;
        Css css = wide.isPx("line-height") ? wide.with("line-height", CssValues.written(String.valueOf(ratio))) : wide;
        return CssSet.of(device ->
                wide.has("font-size") ? css.with("font-size", type.at(device).get("font-size")) : css);
    }

    private Optional<CssSet> commonest(String kinds, String key, Pattern names, Predicate<Css> usable) {
        Map<CssSet, Integer> counts = new LinkedHashMap<>();
        for (Blueprint.Slot slot : slots.keySet()) {
            CssSet styles = slot.rules().get(key);
            if (slot.kind().matches(kinds)
                    && slot.duty() == Duty.NONE
                    && styles != null
                    && styles.desktop().has("color")
                    && usable.test(styles.desktop())) {
                counts.merge(styles.only(names), slots.getOrDefault(slot, 0), Integer::sum);
            }
        }
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private boolean isLegible(Css css) {
        return Colour.parse(css.get("color"))
                .filter(ink -> ink.alpha() > 0.5 && ink.contrastWith(groundColour()) >= LEGIBLE)
                .isPresent();
    }

    private boolean isGround(String colour) {
        return Colour.parse(colour)
                .filter(found -> found.contrastWith(groundColour()) < 1.2)
                .isPresent();
    }

    Colour groundColour() {
        return Colour.parse(ground.get("background-color")).orElse(Colour.of(0xffffff));
    }

    /** A link in grey is one of a menu or a card. In running text nobody would see it. */
    private static boolean isColourful(Css css) {
        return Colour.parse(css.get("color"))
                .map(ink -> IntStream.of(ink.red(), ink.green(), ink.blue()).summaryStatistics())
                .filter(channels -> channels.getMax() - channels.getMin() > LEAST_CHROMA)
                .isPresent();
    }
}
