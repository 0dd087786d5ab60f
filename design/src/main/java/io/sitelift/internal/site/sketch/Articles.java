package io.sitelift.internal.site.sketch;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.NodeKeys;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Finds the boxes in which many pages have running text, each in an order of its own. There every kind of content
 * gets one style, so that all articles share one look and an editor can write another.
 */
public final class Articles {
    private static final int LEAST_PAGES = 4;
    private static final int LEAST_CHARACTERS = 200;
    private static final Pattern OF_A_PICTURE = Pattern.compile("margin-(top|bottom)|border-.*|box-shadow");

    private final Map<Long, Set<Integer>> orders = new HashMap<>();
    private final Map<Long, Set<String>> pages = new HashMap<>();
    private final Map<Long, Map<String, Map<String, CssSet>>> rulesByKind = new HashMap<>();

    /** Call it for every page, before any is levelled. */
    public void count(String slug, PageTree tree, NodeKeys keys) {
        for (Node node : tree.body().subtree()) {
            if (holdsProse(node)) {
                long key = keys.exact(node);
                orders.computeIfAbsent(key, first -> new HashSet<>())
                        .add(node.filledChildren().stream()
                                .map(Node::name)
                                .toList()
                                .hashCode());
                pages.computeIfAbsent(key, first -> new HashSet<>()).add(slug);
            }
        }
    }

    /** {@code asFigure} makes a block of a picture that needs a size or a caption. Gives how many pieces of content, or lines between them, have lost a style of their own. */
    public int level(Sketch page, NodeKeys keys, Consumer<Sketch> asFigure) {
        int changed = 0;
        for (Sketch box : page.all()) {
            Optional<Long> key = box.node().map(keys::exact).filter(this::isShared);
            if (key.isPresent()
                    && box.is(Sketch.Type.BOX)
                    && box.isFilled()
                    && page.holds(box)
                    && !box.own().any(Css::arranges)) {
                box.children().stream()
                        .filter(child -> Figures.isOne(child, box))
                        .map(Figures::rounded)
                        .forEach(asFigure);
                changed += level(box.as(Duty.PROSE), rulesByKind.computeIfAbsent(key.get(), first -> new HashMap<>()));
            }
        }
        return changed;
    }

    private static boolean holdsProse(Node node) {
        return node.shows()
                && node.characters() >= LEAST_CHARACTERS
                && node.filledChildren().stream().filter(child -> child.is("p")).count() >= 2;
    }

    private boolean isShared(long key) {
        return pages.getOrDefault(key, Set.of()).size() >= LEAST_PAGES
                && orders.getOrDefault(key, Set.of()).size() >= LEAST_PAGES - 1;
    }

    private static int level(Sketch box, Map<String, Map<String, CssSet>> known) {
        int changed = (int) box.children().stream()
                .filter(child -> !child.isFilled() && child.own().desktop().paints())
                .count();
        List<Sketch> slots = box.slots();
        slots.forEach(slot -> free(slot, box));
        box.children().forEach(Sketch::remove);
        slots.forEach(box::add);
        for (Sketch slot : slots) {
            if (slot.duty() == Duty.NONE && !slot.kind().isEmpty()) {
                Map<String, CssSet> rules = known.computeIfAbsent(
                        slot.kind(), kind -> new TreeMap<>(Map.of(Sketch.OWN, commonest(slots, kind))));
                changed += slot.own()
                                .without(PropertyGroups.MARGINS)
                                .equals(rules.getOrDefault(Sketch.OWN, CssSet.NONE)
                                        .without(PropertyGroups.MARGINS))
                        ? 0
                        : 1;
                // A drop cap or a tick is one paragraph's own, but links and marks look alike in all.
                slot.rules()
                        .forEach((key, styles) -> rules.computeIfAbsent(
                                key,
                                first -> key.startsWith("::") && !slot.own().equals(rules.get(Sketch.OWN))
                                        ? null
                                        : styles));
                slot.rules().clear();
                slot.rules().putAll(rules);
            }
        }
        return changed;
    }

    /** The slot takes over what the boxes between it and the article's gave it. */
    private static void free(Sketch slot, Sketch article) {
        for (Sketch box = slot.parent(); !box.equals(article); box = box.parent()) {
            boolean quotes = slot.kind().equals(SlotKinds.QUOTE) || slot.kind().equals(SlotKinds.CODE);
            CssSet given =
                    quotes ? box.own().map(Css::uninherited) : box.own().only(Pattern.compile("margin-(top|bottom)"));
            slot.setOwn(slot.own().with(slot.kind().equals(SlotKinds.BLOCK) ? CssSet.NONE : given));
        }
        if (slot.kind().equals(SlotKinds.PICTURE)) {
            slot.setOwn(slot.own().only(OF_A_PICTURE).with("display", "block", "max-width", "100%"));
        }
    }

    /** The first and the last often have margins of their own, so they count least. */
    private static CssSet commonest(List<Sketch> slots, String kind) {
        Map<CssSet, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).kind().equals(kind)) {
                counts.merge(
                        slots.get(i).own(),
                        (i == 0 || i == slots.size() - 1 ? 1 : 4)
                                * (1 + slots.get(i).flows().get(0).words().length() / LEAST_CHARACTERS),
                        Integer::sum);
            }
        }
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
