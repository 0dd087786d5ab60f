package io.sitelift.internal.discover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts the visited pages by how they are built, which tells kinds apart where all addresses look alike. */
final class PageLayouts {
    private static final int UNKNOWN = -1;
    private static final double ALIKE = 0.75;
    private static final int MOST_LAYOUTS = 200;

    private final List<Set<String>> models = new ArrayList<>();
    private final Map<String, Integer> ofPage = new HashMap<>();

    void note(PageAddress page, Set<String> shapes) {
        int layout = 0;
        while (layout < models.size() && !areAlike(models.get(layout), shapes)) {
            layout++;
        }
        if (layout == models.size() && layout < MOST_LAYOUTS) {
            models.add(shapes);
        }
        ofPage.put(page.key(), layout);
    }

    /** A number that like pages share. */
    int of(PageAddress page) {
        return ofPage.getOrDefault(page.key(), UNKNOWN);
    }

    private static boolean areAlike(Set<String> one, Set<String> other) {
        long common = one.stream().filter(other::contains).count();
        return common >= ALIKE * (one.size() + other.size() - common);
    }
}
