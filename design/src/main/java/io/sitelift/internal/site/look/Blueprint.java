package io.sitelift.internal.site.look;

import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.style.CssSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a look lays content out. Unlike a sketch it holds no content, and stands for many instances. */
public sealed interface Blueprint {
    /** Its runs in order, but for those that are repeated. */
    List<Run> runs();

    /** A box. Its rules have the keys that a {@link Sketch}'s have. */
    record Box(Duty duty, Map<String, CssSet> rules, List<Blueprint> children) implements Blueprint {
        @Override
        public List<Run> runs() {
            return children.stream().flatMap(child -> child.runs().stream()).toList();
        }

        /** Its slots, those of repeated items too. */
        public List<Slot> slots() {
            List<Slot> slots = new ArrayList<>();
            for (Blueprint child : children) {
                if (child instanceof Run run) {
                    slots.addAll(run.slots());
                } else {
                    (child instanceof Repeat repeat ? repeat.items() : List.of((Box) child))
                            .forEach(box -> slots.addAll(box.slots()));
                }
            }
            return slots;
        }
    }

    /**
     * Content that follows on in one box, in any order, with one slot for each kind.
     *
     * @param count how many pieces its first instance had
     * @param many whether that number varies
     * @param seated the kinds that each sample had here. A sample is an instance that differs from the others in that
     */
    record Run(List<Slot> slots, int cell, int count, boolean many, Map<Integer, List<String>> seated)
            implements Blueprint {
        @Override
        public List<Run> runs() {
            return List.of(this);
        }

        public Optional<Slot> slot(String kind) {
            return slots.stream().filter(slot -> slot.kind().equals(kind)).findFirst();
        }
    }

    /** How one kind of content looks in a run. */
    record Slot(String kind, Duty duty, Map<String, CssSet> rules) {}

    /**
     * A block's rows.
     *
     * @param rows which of the items each row of its first instance was
     */
    record Repeat(Duty duty, List<Box> items, List<Integer> rows) implements Blueprint {
        @Override
        public List<Run> runs() {
            return List.of();
        }

        public Rhythm rhythm() {
            return Rhythm.of(rows);
        }
    }
}
