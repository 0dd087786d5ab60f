package io.sitelift.internal.site.look;

import io.sitelift.internal.document.EdsNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gives out the names of looks and icons. What had a name in an earlier run keeps it, and nothing else ever gets it. */
public final class StableNames {
    private final Map<String, Map<String, String>> byGroup = new TreeMap<>();
    private final Map<String, Set<String>> claimed = new HashMap<>();
    private final Map<String, Set<String>> reserved = new HashMap<>();

    /** {@code earlier} is what {@link #all} gave. */
    public StableNames(Map<String, Map<String, String>> earlier) {
        earlier.forEach((group, names) -> {
            names.forEach((key, name) -> remember(group, key, EdsNames.className(name)));
            reserve(group, names.values());
        });
    }

    public void reserve(String group, Collection<String> names) {
        reserved.computeIfAbsent(group, first -> new HashSet<>()).addAll(names);
    }

    /** A name that nothing else in the group has in this run. */
    public String claim(String group, String key, String wanted) {
        Set<String> taken = claimed.computeIfAbsent(group, first -> new HashSet<>());
        Map<String, String> known = byGroup.computeIfAbsent(group, first -> new TreeMap<>());
        // Two things of one page may have the same words, and so the same key.
        String own = key;
        while (known.containsKey(own) && taken.contains(known.get(own))) {
            own += "+";
        }
        String name = known.computeIfAbsent(
                own, first -> EdsNames.unique(wanted, reserved.computeIfAbsent(group, any -> new HashSet<>())));
        taken.add(name);
        return name;
    }

    void remember(String group, String key, String name) {
        byGroup.computeIfAbsent(group, first -> new TreeMap<>()).putIfAbsent(key, name);
    }

    /** For each group, the name of each key. */
    public Map<String, Map<String, String>> all() {
        return byGroup;
    }
}
