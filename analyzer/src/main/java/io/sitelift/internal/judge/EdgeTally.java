package io.sitelift.internal.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Guesses the site's repeated edges from its first pages, so that few pages have to be drawn a second time. */
final class EdgeTally {
    private static final int ENOUGH_PAGES = 200;

    private final Map<String, Integer> counts = new HashMap<>();
    private int pages;

    /** On how many of a site's pages an edge must be to count as chrome. */
    static int threshold(int pages) {
        return Math.max(2, (pages + 1) / 2);
    }

    synchronized void add(List<String> edges) {
        if (pages < ENOUGH_PAGES) {
            pages++;
            Set.copyOf(edges).forEach(edge -> counts.merge(edge, 1, Integer::sum));
        }
    }

    synchronized Set<String> repeated() {
        return counts.entrySet().stream()
                .filter(edge -> edge.getValue() >= threshold(pages))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
