package io.sitelift.internal.site.code;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.site.look.Adjustment;
import io.sitelift.internal.site.look.Blueprint;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.Rhythm;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One look as code: the rules that style it, and the outline from which the new site's script builds its boxes. */
final class LookCode {
    private static final Pattern LAST_PART = Pattern.compile(" ([\\w.]+)$");
    private static final Pattern STATE = Pattern.compile("(.*?)(:hover|:focus-visible|:first-child|:last-child)$");
    private static final Pattern PSEUDO = Pattern.compile("(.*)::\\w+$");

    private final Look look;
    private final BaseStyles base;
    private final List<CssRule> rules = new ArrayList<>();
    private final List<String> outline = new ArrayList<>();
    private final Map<List<Object>, String> classes = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    LookCode(Look look, BaseStyles base) {
        this.look = look;
        this.base = base;
        Blueprint.Box root = look.blueprint();
        Map<String, CssSet> own = new TreeMap<>(root.rules());
        own.put(Sketch.OWN, shared(root).with(own.getOrDefault(Sketch.OWN, CssSet.NONE)));
        rulesOf(adjusted("", own), CssSet.BLOCK, base.body())
                .forEach(rule -> rules.add(rule.at(look.selector() + rule.selector())));
        outline.add(look.name() + duty(root.duty()));
        addChildren(root, inherited(base.body(), own), 1);
    }

    Look look() {
        return look;
    }

    List<CssRule> rules() {
        return rules;
    }

    List<String> outline() {
        return outline;
    }

    /** The ink and the alignment that most of its text has, which an editor's new text then has too. */
    private static CssSet shared(Blueprint.Box root) {
        List<CssSet> texts = root.slots().stream()
                .filter(slot -> slot.kind().equals(SlotKinds.TEXT) || SlotKinds.isHeading(slot.kind()))
                .sorted(Comparator.comparing(slot -> !slot.kind().equals(SlotKinds.TEXT)))
                .map(slot -> slot.rules().getOrDefault(Sketch.OWN, CssSet.NONE))
                .toList();
        CssSet shared = texts.isEmpty() && isDark(root) ? CssSet.NONE.with("color", "#fff") : CssSet.NONE;
        for (String name : List.of("color", "text-align")) {
            List<CssSet> values = texts.stream()
                    .map(styles -> styles.map(css -> css.only(name::equals)))
                    .filter(styles -> !styles.desktop().get(name).startsWith("-webkit"))
                    .toList();
            shared = shared.with(values.stream()
                    .max(Comparator.comparingInt(value -> Collections.frequency(values, value)))
                    .orElse(CssSet.NONE));
        }
        return shared;
    }

    /** Whether it, or the one box in it, has a dark ground. */
    private static boolean isDark(Blueprint.Box box) {
        Optional<Colour> ground = Colour.parse(box.rules()
                        .getOrDefault(Sketch.OWN, CssSet.NONE)
                        .desktop()
                        .get("background-color"))
                .filter(colour -> colour.alpha() > 0.5);
        return ground.map(colour -> colour.brightness() < 130)
                .orElseGet(() -> box.children().size() == 1
                        && box.children().get(0) instanceof Blueprint.Box inner
                        && isDark(inner));
    }

    private void addChildren(Blueprint.Box box, CssSet inherited, int depth) {
        for (Blueprint child : box.children()) {
            if (child instanceof Blueprint.Box inner) {
                addBox(inner, BoxNames.of(inner, box), inherited, depth);
            } else if (child instanceof Blueprint.Run run) {
                addRun(run, inherited, depth);
            } else if (child instanceof Blueprint.Repeat repeat) {
                line(depth, "* " + repeat.duty().id() + order(repeat.rhythm()));
                repeat.items().forEach(item -> addBox(item, BoxNames.ofItem(repeat.duty()), inherited, depth + 1));
            }
        }
    }

    private static String order(Rhythm rhythm) {
        Function<List<Integer>, String> listed =
                items -> items.stream().map(String::valueOf).collect(Collectors.joining(","));
        return (rhythm.lead().isEmpty() ? "" : " first=" + listed.apply(rhythm.lead()))
                + (rhythm.cycle().equals(List.of(0)) ? "" : " then=" + listed.apply(rhythm.cycle()))
                + (rhythm.last() < 0 ? "" : " last=" + rhythm.last());
    }

    private void addBox(Blueprint.Box box, String wanted, CssSet inherited, int depth) {
        line(depth, classFor(wanted, box.rules(), CssSet.BLOCK, inherited) + duty(box.duty()));
        addChildren(box, inherited(inherited, box.rules()), depth + 1);
    }

    private void addRun(Blueprint.Run run, CssSet inherited, int depth) {
        StringBuilder text = new StringBuilder("> " + run.count() + (run.many() ? "+" : ""));
        for (Blueprint.Slot slot : run.slots()) {
            boolean plays = slot.duty() == Duty.PLAYER || slot.duty() == Duty.FILM;
            boolean unstyled =
                    slot.rules().getOrDefault(Sketch.OWN, CssSet.NONE).equals(CssSet.NONE)
                            || slot.kind().equals(SlotKinds.BLOCK);
            CssSet usual = plays ? base.ofPart("iframe") : base.of(slot.kind());
            // A picture that has only a height must not take its width from its markup.
            boolean byHeight = slot.kind().equals(SlotKinds.PICTURE)
                    && slot.rules()
                            .getOrDefault(Sketch.OWN, CssSet.NONE)
                            .any(css -> css.has("height") || css.has("max-height"));
            String name = classFor(
                    BoxNames.ofSlot(slot),
                    unstyled ? Map.of() : slot.rules(),
                    byHeight ? usual.with("width", CssRule.UNKNOWN) : usual,
                    inherited);
            text.append(' ').append(slot.kind()).append('=').append(name);
        }
        line(
                depth,
                text
                        + (run.cell() == 0 ? "" : " cell=" + run.cell())
                        + duty(run.slots().get(0).duty()));
    }

    /** Parts with the same rules share a class. */
    private String classFor(String wanted, Map<String, CssSet> own, CssSet usual, CssSet inherited) {
        return classes.computeIfAbsent(List.of(wanted, rulesOf(own, usual, inherited)), first -> {
            String name = EdsNames.unique(wanted, names);
            String selector = "." + look.block() + "-" + name;
            for (CssRule rule : rulesOf(adjusted(name, own), usual, inherited)) {
                boolean revealed = rule.selector().equals(Sketch.REVEALED);
                rules.add(rule.at(
                        revealed
                                ? look.selector() + " :is(:hover, :focus-within) > " + selector
                                : look.selector() + " " + selector + rule.selector()));
            }
            return name;
        });
    }

    private Map<String, CssSet> adjusted(String part, Map<String, CssSet> own) {
        Map<String, CssSet> all = new TreeMap<>(own);
        for (Adjustment one : look.adjustments()) {
            if (one.part().equals(part)) {
                all.computeIfPresent(
                        one.key(),
                        (key, styles) -> CssSet.of(device -> device == one.device()
                                ? styles.at(device).with(one.property(), Css.pixels(one.pixels()))
                                : styles.at(device)));
            }
        }
        return all;
    }

    /** Each with its key for a selector. */
    private List<CssRule> rulesOf(Map<String, CssSet> all, CssSet usual, CssSet inherited) {
        List<CssRule> own = new ArrayList<>();
        all.keySet().stream()
                .sorted(Comparator.comparing((String key) -> key.startsWith(Sketch.ACTIVE))
                        .thenComparing(key -> key))
                .forEach(key -> {
                    CssSet wanted = all.getOrDefault(key, CssSet.NONE);
                    CssSet before = without(key, all, usual, inherited);
                    boolean reacts = key.matches(".*:(hover|focus-visible)");
                    CssRule rule = CssRule.between(
                            key, reacts ? CssSet.same(before.desktop().only(PropertyGroups.REACTING)) : before, wanted);
                    if (!rule.isEmpty()) {
                        own.add(rule);
                    }
                });
        return own;
    }

    /** How what a key selects would look without its rule. */
    private CssSet without(String key, Map<String, CssSet> all, CssSet usual, CssSet inherited) {
        if (key.isEmpty()) {
            return inherited.with(usual);
        }
        Matcher state = STATE.matcher(key);
        Matcher pseudo = PSEUDO.matcher(key);
        Matcher part = LAST_PART.matcher(key);
        String resting = key.equals(Sketch.REVEALED)
                ? Sketch.OWN
                : key.startsWith(Sketch.ACTIVE)
                        ? key.substring(Sketch.ACTIVE.length())
                        : state.matches()
                                ? state.group(1)
                                : key.matches(".*(\\)|-child) (td|a)") ? key.substring(key.lastIndexOf(' ')) : null;
        if (resting != null && all.containsKey(resting)) {
            return without(resting, all, usual, inherited)
                    .map(css -> css.only(Css::isInherited))
                    .with(all.getOrDefault(resting, CssSet.NONE));
        }
        CssSet around = inherited(inherited.with(usual), all);
        if (pseudo.matches()) {
            return around.with(all.getOrDefault(pseudo.group(1), CssSet.NONE).map(css -> css.only(Css::isInherited)))
                    .with("display", "inline");
        }
        if (key.startsWith(" :is(")) {
            // Either mark's rule may have set these.
            return around.with(
                    "display",
                    "inline",
                    "color",
                    CssRule.UNKNOWN,
                    "font-size",
                    CssRule.UNKNOWN,
                    "font-weight",
                    CssRule.UNKNOWN,
                    "font-style",
                    CssRule.UNKNOWN);
        }
        // A column's rule says only what differs from other cells.
        return key.contains(" td:")
                ? all.getOrDefault(" td", around).map(css -> css.only(Css::isInherited))
                : around.with(base.ofPart(part.find() ? part.group(1) : ""));
    }

    private static CssSet inherited(CssSet outer, Map<String, CssSet> rules) {
        return outer.with(rules.getOrDefault(Sketch.OWN, CssSet.NONE)).map(css -> css.only(Css::isInherited));
    }

    private static String duty(Duty duty) {
        return duty == Duty.NONE || duty == Duty.HEADER || duty == Duty.PROSE ? "" : " is=" + duty.id();
    }

    private void line(int depth, String text) {
        outline.add("  ".repeat(depth) + text);
    }
}
