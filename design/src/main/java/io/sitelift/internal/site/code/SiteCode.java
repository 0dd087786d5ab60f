package io.sitelift.internal.site.code;

import io.sitelift.internal.files.Resources;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style sheets and the outlines of all of a site's looks. */
public final class SiteCode {
    private static final String UNORDERED =
            "/* stylelint-disable no-descending-specificity -- rules stand with their looks, which never overlap */\n";

    private final BaseStyles base;
    private final Surroundings around;
    private final List<LookCode> looks;
    private final DesignTokens tokens;
    private final SheetText text;

    /**
     * What the code needs besides the looks.
     *
     * @param starts the narrowest window of each device
     * @param stacks adds its fallback to a list of font families
     * @param pictures gives the repository's copy of a picture that only styles name; empty if it cannot be had
     */
    public record Surroundings(
            List<Integer> starts, UnaryOperator<String> stacks, Function<String, Optional<String>> pictures) {}

    public SiteCode(List<Look> all, BaseStyles base, Surroundings around) {
        this.base = base;
        this.around = around;
        looks = all.stream().map(look -> new LookCode(look, base)).toList();
        tokens = new DesignTokens(
                base, looks.stream().flatMap(look -> look.rules().stream()).toList(), around.stacks());
        text = new SheetText(around.starts(), this::value);
    }

    public DesignTokens tokens() {
        return tokens;
    }

    public Set<String> blocks() {
        return looks.stream()
                .map(LookCode::look)
                .filter(look -> !look.isSection())
                .map(Look::block)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The first family of every font that a rule names. */
    public Set<String> families() {
        Stream<String> usual = Stream.of(
                        base.body(), base.of("h2"), base.of(SlotKinds.BUTTON), base.of(SlotKinds.SECONDARY))
                .map(styles -> styles.desktop().get("font-family"));
        return Stream.concat(
                        usual,
                        looks.stream()
                                .flatMap(look -> look.rules().stream())
                                .flatMap(rule -> rule.values("font-family")))
                .flatMap(families -> CssValues.familyNames(families).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** {@code header} and {@code more} are CSS that others have written: the header's height, and fonts and icons. */
    public String globalStyles(List<Integer> navHeights, int navBreakpoint, String more) {
        Map<String, List<String>> all = new LinkedHashMap<>(tokens.all());
        int phone = Device.PHONE.in(navHeights);
        all.put("--nav-height", Device.each(device -> Css.pixels(phone).replaceFirst("^0$", "0px")));
        List<Map<String, String>> root = new ArrayList<>();
        for (Device device : Device.values()) {
            Map<String, String> declarations = new LinkedHashMap<>();
            all.forEach((name, values) -> {
                if (device == Device.PHONE
                        || !device.in(values).equals(device.narrower().in(values))) {
                    declarations.put(name, device.in(values));
                }
            });
            root.add(declarations);
        }
        String variables =
                new SheetText(around.starts(), (name, value) -> value).of(List.of(new CssRule(":root", root)));
        int desktop = Device.DESKTOP.in(navHeights);
        String taller = desktop == phone
                ? ""
                : "@media (width >= " + navBreakpoint + "px) {\n  :root {\n    --nav-height: " + desktop
                        + "px;\n  }\n}\n";
        List<String> pieces = List.of(
                Resources.text(SiteCode.class, "banner.css") + UNORDERED,
                variables,
                taller,
                text.of(defaultContent()),
                Resources.text(SiteCode.class, "base.css"),
                more,
                rulesOf(Look.SECTION));
        return pieces.stream().filter(piece -> !piece.isBlank()).collect(Collectors.joining("\n"));
    }

    public String blockStyles(String block) {
        return UNORDERED + "\n" + rulesOf(block);
    }

    /** A module that gives the outlines of a block's looks, or of the sections'. */
    public String outlines(String block) {
        String lines =
                of(block).map(look -> String.join("\n", look.outline()) + "\n").collect(Collectors.joining("\n"));
        return "// Written by sitelift migrate-site. scripts/looks.js explains these outlines.\nexport default `\n"
                + lines + "`;\n";
    }

    private Stream<LookCode> of(String block) {
        return looks.stream().filter(look -> look.look().block().equals(block));
    }

    private String rulesOf(String block) {
        return of(block)
                .filter(look -> !look.rules().isEmpty())
                .map(look -> "/* " + look.look().name() + " */\n" + text.of(look.rules()))
                .collect(Collectors.joining("\n"));
    }

    private List<CssRule> defaultContent() {
        List<CssRule> rules = new ArrayList<>();
        CssSet reset = CssSet.same(Css.NONE.with(
                "margin-top",
                CssRule.UNKNOWN,
                "margin-right",
                CssRule.UNKNOWN,
                "margin-bottom",
                CssRule.UNKNOWN,
                "margin-left",
                CssRule.UNKNOWN));
        CssSet unset = CssSet.same(Css.BLOCK.with(
                "color",
                CssRule.UNKNOWN,
                "font-family",
                CssRule.UNKNOWN,
                "font-size",
                CssRule.UNKNOWN,
                "font-weight",
                CssRule.UNKNOWN,
                "line-height",
                CssRule.UNKNOWN));
        CssSet type = base.body().with("font-size", "var(--body-font-size-m)");
        rules.add(CssRule.between(
                "body",
                unset.with(reset),
                type.with(CssSet.same(base.ground()))
                        .with("display", "none", "background-color", "var(--background-color)")));
        rules.add(CssRule.between(
                ".block.arranged", unset.with("text-align", CssRule.UNKNOWN), type.with("text-align", "start")));
        for (int i = 0; i < BaseStyles.HEADINGS.size(); i++) {
            String heading = BaseStyles.HEADINGS.get(i);
            rules.add(CssRule.between(
                    heading,
                    unset.with(reset),
                    base.of(heading)
                            .with(
                                    "font-size",
                                    "var(" + DesignTokens.sizeOf(i) + ")",
                                    "font-family",
                                    "var(--heading-font-family)")));
        }
        rules.add(CssRule.between("p,\nul,\nol,\npre,\nblockquote", CssSet.BLOCK.with(reset), base.of(SlotKinds.TEXT)));
        addLinksAndButtons(rules, unset);
        return rules;
    }

    private void addLinksAndButtons(List<CssRule> rules, CssSet unset) {
        CssSet link = base.of("a");
        rules.add(CssRule.between(
                "a:any-link",
                CssSet.same(Css.NONE.with("display", "inline", "text-decoration", CssRule.UNKNOWN)),
                link.with("color", "var(--link-color)")));
        rules.add(CssRule.between(
                "a:hover",
                link.only(PropertyGroups.REACTING),
                CssSet.same(base.hover("a").orElse(link.desktop()).only(Pattern.compile("color|text-decoration")))
                        .with("color", "var(--link-hover-color)")));
        Map<String, String> buttons =
                Map.of(SlotKinds.BUTTON, "a.button:not(.secondary)", SlotKinds.SECONDARY, "a.button.secondary");
        for (String kind : List.of(SlotKinds.BUTTON, SlotKinds.SECONDARY)) {
            String selector = buttons.getOrDefault(kind, "");
            rules.add(CssRule.between(selector, unset.with("text-decoration", CssRule.UNKNOWN), base.of(kind)));
            base.hover(kind)
                    .ifPresent(css -> rules.add(CssRule.between(
                            selector + ":where(:hover)",
                            base.of(kind).only(PropertyGroups.REACTING),
                            CssSet.same(css))));
        }
    }

    private String value(String property, String value) {
        if (property.equals("font-family") && tokens.apply(property, value).equals(value)) {
            return around.stacks().apply(value);
        }
        if (!value.contains("url(")) {
            return tokens.apply(property, value);
        }
        // Nothing may be asked of the old site.
        boolean nested = value.contains("image-set(");
        String local = CssValues.URL
                .matcher(value)
                .replaceAll(url -> Matcher.quoteReplacement(around.pictures()
                        .apply(url.group(1).replaceAll("\\\\(.)", "$1"))
                        .map(path -> "url(\"" + path + "\")")
                        .orElse("none")));
        return nested && local.contains("none") ? "none" : local;
    }
}
