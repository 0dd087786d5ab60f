package io.sitelift.internal.site.block;

import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Gives every label of a block the look that the open or chosen one had, as a state. */
final class ActiveStates {
    private ActiveStates() {}

    /** Of each label, {@code parts} gives the boxes and slots that may change. */
    static void share(List<Sketch> labels, int active, Function<Sketch, List<Sketch>> parts) {
        if (active < 0 || labels.size() < 2) {
            return;
        }
        List<Sketch> chosen = parts.apply(labels.get(active));
        List<Sketch> resting = parts.apply(labels.get(active == 1 || (labels.size() == 2 && active != 0) ? 0 : 1));
        if (!shape(chosen).equals(shape(resting))) {
            return;
        }
        for (int i = 0; i < chosen.size(); i++) {
            Map<String, CssSet> states = states(chosen.get(i), resting.get(i));
            CssSet place = chosen.get(i).own().only(PropertyGroups.MARGINS);
            chosen.get(i).rules().clear();
            chosen.get(i).rules().putAll(resting.get(i).rules());
            chosen.get(i)
                    .setOwn(chosen.get(i).own().without(PropertyGroups.MARGINS).with(place));
            for (Sketch label : labels) {
                List<Sketch> own = parts.apply(label);
                if (shape(own).equals(shape(chosen))) {
                    addStates(own.get(i), states);
                }
            }
        }
    }

    /** Where a label lies is its own matter, whichever is chosen. */
    private static void addStates(Sketch part, Map<String, CssSet> states) {
        states.forEach((key, styles) -> part.rules()
                .put(
                        Sketch.ACTIVE + key,
                        key.isEmpty()
                                ? styles.without(PropertyGroups.MARGINS)
                                        .with(part.own().only(PropertyGroups.MARGINS))
                                : styles));
    }

    private static Map<String, CssSet> states(Sketch chosen, Sketch resting) {
        Map<String, CssSet> states = new TreeMap<>();
        chosen.rules().forEach((key, styles) -> {
            CssSet usual = resting.rules().getOrDefault(key, CssSet.NONE);
            if (!key.matches(".*:(hover|focus).*")
                    && !styles.without(PropertyGroups.MARGINS).equals(usual.without(PropertyGroups.MARGINS))) {
                states.put(key, styles);
            }
        });
        return states;
    }

    private static List<String> shape(List<Sketch> parts) {
        return parts.stream().map(Sketch::kind).toList();
    }
}
