package io.sitelift.internal.site.look;

import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes the blueprint of one instance. */
final class Blueprints {
    private int samples;

    Blueprint.Box of(Sketch root) {
        return box(root, samples++);
    }

    private Blueprint.Box box(Sketch sketch, int sample) {
        List<Blueprint> children = new ArrayList<>();
        for (Sketch child : sketch.children()) {
            if (child.is(Sketch.Type.REPEAT)) {
                children.add(repeat(child));
            } else if (!child.kind().isEmpty()) {
                seat(child, children, sample);
            } else if (child.is(Sketch.Type.BOX) || !child.own().desktop().is("display", "none")) {
                children.add(box(child, sample));
            }
        }
        return new Blueprint.Box(sketch.duty(), new TreeMap<>(sketch.rules()), children);
    }

    /** Adds the slot to the run before it, if that has no other look for its kind. */
    private static void seat(Sketch sketch, List<Blueprint> siblings, int sample) {
        List<Blueprint.Slot> slot =
                List.of(new Blueprint.Slot(sketch.kind(), sketch.duty(), new TreeMap<>(sketch.rules())));
        int last = siblings.size() - 1;
        if (last >= 0
                && siblings.get(last) instanceof Blueprint.Run run
                && run.cell() == sketch.cell()
                && flows(run.slots().get(0))
                && flows(slot.get(0))) {
            Optional<List<Blueprint.Slot>> slots = Merging.slots(run.slots(), slot);
            if (slots.isPresent()) {
                List<String> kinds = new ArrayList<>(run.seated().getOrDefault(sample, List.of()));
                kinds.add(sketch.kind());
                siblings.set(
                        last, new Blueprint.Run(slots.get(), run.cell(), kinds.size(), false, Map.of(sample, kinds)));
                return;
            }
        }
        siblings.add(new Blueprint.Run(slot, sketch.cell(), 1, false, Map.of(sample, List.of(sketch.kind()))));
    }

    private static boolean flows(Blueprint.Slot slot) {
        return slot.duty() == Duty.NONE;
    }

    private Blueprint.Repeat repeat(Sketch sketch) {
        List<Blueprint.Box> items = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        for (Sketch row : sketch.children()) {
            Blueprint.Box item = of(row);
            Optional<Blueprint.Box> both = Optional.empty();
            int place = -1;
            while (both.isEmpty() && ++place < items.size()) {
                both = Merging.of(items.get(place), item);
            }
            if (both.isPresent()) {
                items.set(place, both.get());
            } else {
                items.add(item);
            }
            rows.add(place);
        }
        return new Blueprint.Repeat(sketch.duty(), items, rows);
    }
}
