package io.sitelift.internal.site.look;

import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a blueprint is apart from the sizes of its pictures and spacers, which often differ with the content alone. */
final class Skeleton {
    private Skeleton() {}

    /** Equal for blueprints that differ in no more than that. */
    static List<Object> of(Blueprint part) {
        if (part instanceof Blueprint.Box box) {
            return List.of(
                    box.duty(),
                    rules(box.rules(), box.children().isEmpty()),
                    box.children().stream().map(Skeleton::of).toList());
        }
        if (part instanceof Blueprint.Run run) {
            return List.of(
                    run.cell(),
                    run.count(),
                    run.slots().stream()
                            .map(slot -> List.of(
                                    slot.kind(),
                                    slot.duty(),
                                    rules(slot.rules(), slot.kind().equals(SlotKinds.PICTURE))))
                            .toList());
        }
        Blueprint.Repeat repeat = (Blueprint.Repeat) part;
        return List.of(repeat.duty(), repeat.items().stream().map(Skeleton::of).collect(Collectors.toSet()));
    }

    private static Map<String, CssSet> rules(Map<String, CssSet> rules, boolean sizedByContent) {
        Map<String, CssSet> plain = new TreeMap<>(rules);
        plain.computeIfPresent(Sketch.OWN, (key, own) -> sizedByContent ? own.without(PropertyGroups.SIZES) : own);
        return plain;
    }
}
