package io.sitelift.internal.landing.vue;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.landing.design.Theme;
import io.sitelift.internal.landing.plan.Planned;
import io.sitelift.internal.landing.plan.SectionStyle;
import io.sitelift.internal.landing.vue.PageView.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The page's scoped styles. Colours are the theme's variables, and brand colours come from the JSON. */
final class StyleRules {
    private static final double REM_PX = 16;

    private StyleRules() {}

    static List<Rule> of(List<Planned> sections, JsonNode meta, Theme theme) {
        List<Rule> rules = new ArrayList<>();
        List<String> page = new ArrayList<>(List.of("overflow-wrap: break-word"));
        for (String brand : List.of("primary", "secondary")) {
            if (meta.has(brand + "Color")) {
                page.add(theme.prefix() + brand + ": v-bind('content.meta." + brand + "Color')");
                rules.add(new Rule(
                        ".page :deep(.btn-" + brand + ")",
                        List.of(
                                "background-color: " + theme.variable(brand),
                                "border-color: " + theme.variable(brand))));
            }
        }
        if (theme.colours().containsKey("white")) {
            page.add("background-color: " + theme.variable("white"));
        }
        rules.add(0, new Rule(".page", page));
        for (Planned section : sections) {
            SectionStyle setting = section.setting();
            String selector = ".section-" + section.id();
            if (!setting.background().isEmpty()) {
                List<String> paint =
                        new ArrayList<>(List.of("background-color: " + theme.variable(setting.background())));
                theme.nearest(theme.isDark(setting.background()) ? 0xffffff : 0x191919)
                        .ifPresent(ink -> paint.add("color: " + theme.variable(ink)));
                rules.add(new Rule(selector, paint));
            }
            List<String> type = headingType(setting);
            if (!type.isEmpty()) {
                rules.add(new Rule(selector + " :deep(:is(h1, h2))", type));
            }
        }
        return rules;
    }

    /** A heading shrinks with the window, to its size in the phone's design if there is one. */
    private static List<String> headingType(SectionStyle setting) {
        List<String> type = new ArrayList<>();
        int size = setting.headingSize();
        if (size > 0) {
            int least = Math.min(
                    size, setting.phoneHeadingSize() > 0 ? setting.phoneHeadingSize() : Math.max(24, size / 2));
            type.add("font-size: "
                    + (least == size
                            ? rem(size)
                            : "clamp(" + rem(least) + ", " + rounded(size / 10.0) + "vw, " + rem(size) + ")"));
        }
        if (setting.headingWeight() > 0) {
            type.add("font-weight: " + setting.headingWeight());
        }
        return type;
    }

    private static String rem(int pixels) {
        return rounded(pixels / REM_PX) + "rem";
    }

    private static String rounded(double number) {
        return String.format(Locale.ROOT, "%.3f", number).replaceFirst("\\.?0+$", "");
    }
}
