package io.sitelift.internal.site.look;

import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes one blueprint of two that differ only in how much content they hold. */
final class Merging {
    private static final int MOST_OPTIONAL_SLOTS = 3;
    private static final Pattern STATE = Pattern.compile(".*:(hover|focus-visible)");
    private static final Pattern INNER_PART = Pattern.compile("^ [\\w.]+");

    private Merging() {}

    /** Empty unless the result lays out every instance of both as it was. */
    static Optional<Blueprint.Box> of(Blueprint.Box known, Blueprint.Box another) {
        return boxes(known, another).map(Merging::withoutTwinSamples).filter(Seating::holds);
    }

    /** A rule for a link or a mark that only one of them has is no difference. */
    static Optional<Map<String, CssSet>> rules(Map<String, CssSet> one, Map<String, CssSet> other) {
        Map<String, CssSet> both = new TreeMap<>(other);
        both.putAll(one);
        for (String key : both.keySet()) {
            CssSet ours = one.get(key);
            CssSet theirs = other.get(key);
            Matcher part = INNER_PART.matcher(key);
            boolean optional = STATE.matcher(key).matches()
                    || (part.find() && !(one.containsKey(part.group()) && other.containsKey(part.group())));
            boolean agree = (ours == null || theirs == null)
                    ? optional
                    : Stream.of(Device.values())
                            .allMatch(device -> ours.at(device).isLike(theirs.at(device)));
            if (!agree) {
                return Optional.empty();
            }
        }
        return Optional.of(both);
    }

    private static Optional<Blueprint.Box> boxes(Blueprint.Box one, Blueprint.Box other) {
        if (one.duty() != other.duty()) {
            return Optional.empty();
        }
        return rules(one.rules(), other.rules())
                .flatMap(rules -> children(one.children(), other.children())
                        .map(children -> new Blueprint.Box(one.duty(), rules, children)));
    }

    private static Optional<List<Blueprint>> children(List<Blueprint> ours, List<Blueprint> theirs) {
        List<Blueprint> merged = new ArrayList<>();
        List<Blueprint> lone = new ArrayList<>();
        int next = 0;
        for (Blueprint child : theirs) {
            Optional<? extends Blueprint> both = Optional.empty();
            int place = next;
            while (both.isEmpty() && place < ours.size()) {
                both = any(ours.get(place++), child);
            }
            List<Blueprint> passed = both.isEmpty() ? List.of(child) : ours.subList(next, place - 1);
            merged.addAll(passed);
            lone.addAll(passed);
            both.ifPresent(merged::add);
            next = both.isEmpty() ? next : place;
        }
        merged.addAll(ours.subList(next, ours.size()));
        lone.addAll(ours.subList(next, ours.size()));
        boolean mostlyShared = lone.size() <= merged.size() - lone.size();
        return Optional.of(merged).filter(all -> mostlyShared && lone.stream().allMatch(Merging::mayBeAbsent));
    }

    /** A box vanishes when it gets no content. An ornament would stay. */
    private static boolean mayBeAbsent(Blueprint part) {
        int slots = part.runs().stream().mapToInt(run -> run.slots().size()).sum();
        return slots > 0 && (part instanceof Blueprint.Run || slots <= MOST_OPTIONAL_SLOTS);
    }

    private static Optional<? extends Blueprint> any(Blueprint one, Blueprint other) {
        if (one instanceof Blueprint.Box ours && other instanceof Blueprint.Box theirs) {
            return boxes(ours, theirs);
        }
        if (one instanceof Blueprint.Run ours && other instanceof Blueprint.Run theirs) {
            return runs(ours, theirs);
        }
        return one instanceof Blueprint.Repeat ours && other instanceof Blueprint.Repeat theirs
                ? repeats(ours, theirs)
                : Optional.empty();
    }

    private static Optional<Blueprint.Run> runs(Blueprint.Run one, Blueprint.Run other) {
        if (one.cell() != other.cell()
                || other.slots().stream()
                        .noneMatch(slot -> one.slot(slot.kind()).isPresent())) {
            return Optional.empty();
        }
        Map<Integer, List<String>> seated = new TreeMap<>(one.seated());
        seated.putAll(other.seated());
        boolean many = one.many() || other.many() || one.count() != other.count();
        return slots(one.slots(), other.slots())
                .map(slots -> new Blueprint.Run(slots, one.cell(), one.count(), many, seated));
    }

    static Optional<List<Blueprint.Slot>> slots(List<Blueprint.Slot> ours, List<Blueprint.Slot> theirs) {
        Map<String, Blueprint.Slot> byKind = new LinkedHashMap<>();
        ours.forEach(slot -> byKind.put(slot.kind(), slot));
        for (Blueprint.Slot slot : theirs) {
            Blueprint.Slot known = byKind.getOrDefault(slot.kind(), slot);
            Optional<Map<String, CssSet>> rules = rules(known.rules(), slot.rules());
            if (rules.isEmpty() || known.duty() != slot.duty()) {
                return Optional.empty();
            }
            byKind.put(slot.kind(), new Blueprint.Slot(slot.kind(), slot.duty(), rules.get()));
        }
        return Optional.of(List.copyOf(byKind.values()));
    }

    private static Optional<Blueprint.Repeat> repeats(Blueprint.Repeat one, Blueprint.Repeat other) {
        List<Blueprint.Box> items = new ArrayList<>(one.items());
        Rhythm rhythm = one.rhythm();
        Set<List<Integer>> paired = new HashSet<>();
        for (int row = 0; row < other.rows().size(); row++) {
            int ours = rhythm.itemAt(row, other.rows().size());
            int theirs = other.rows().get(row);
            if (paired.add(List.of(ours, theirs))) {
                Optional<Blueprint.Box> both = of(items.get(ours), other.items().get(theirs));
                if (both.isEmpty()) {
                    return Optional.empty();
                }
                items.set(ours, both.get());
            }
        }
        return Optional.of(new Blueprint.Repeat(one.duty(), items, one.rows()))
                .filter(any -> one.duty() == other.duty());
    }

    private static Blueprint.Box withoutTwinSamples(Blueprint.Box box) {
        List<Blueprint.Run> runs = box.runs();
        Map<List<List<String>>, Integer> distinct = new HashMap<>();
        for (int sample : Seating.samples(runs)) {
            distinct.putIfAbsent(
                    runs.stream()
                            .map(run -> run.seated().getOrDefault(sample, List.of()))
                            .toList(),
                    sample);
        }
        return (Blueprint.Box) keeping(box, new HashSet<>(distinct.values()));
    }

    private static Blueprint keeping(Blueprint part, Set<Integer> samples) {
        if (part instanceof Blueprint.Box box) {
            return new Blueprint.Box(
                    box.duty(),
                    box.rules(),
                    box.children().stream()
                            .map(child -> keeping(child, samples))
                            .toList());
        }
        if (part instanceof Blueprint.Run run) {
            Map<Integer, List<String>> seated = new TreeMap<>(run.seated());
            seated.keySet().retainAll(samples);
            return new Blueprint.Run(run.slots(), run.cell(), run.count(), run.many(), seated);
        }
        return part;
    }
}
