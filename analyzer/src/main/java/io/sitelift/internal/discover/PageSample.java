package io.sitelift.internal.discover;

import io.sitelift.internal.survey.Discovered;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses which of the pages found are listed: those of the main menu, then the other linked ones, then the rest. Among
 * equals it takes a layout or a URL pattern that it lacks, and else one of which it has the fewest.
 */
final class PageSample {
    private final Map<String, List<PageAddress>> patterns;
    private final PageLayouts layouts;
    private final Map<String, String> patternOf = new HashMap<>();
    private final Map<String, Integer> ofPattern = new HashMap<>();
    private final Map<Integer, Integer> ofLayout = new HashMap<>();
    private final Set<String> chosen = new HashSet<>();
    private final List<PageAddress> added;

    /** A page that was visited, and is not listed yet. */
    record Candidate(PageAddress address, boolean inMenu, boolean linked) {}

    PageSample(
            List<PageAddress> listed,
            List<Candidate> found,
            List<PageAddress> unvisited,
            PageLayouts layouts,
            int room) {
        this.layouts = layouts;
        List<PageAddress> visited = found.stream().map(Candidate::address).toList();
        Map<String, PageAddress> all = new LinkedHashMap<>();
        Stream.of(listed, visited, unvisited).flatMap(List::stream).forEach(page -> all.putIfAbsent(page.key(), page));
        patterns = UrlPatterns.of(all.values());
        patterns.forEach((pattern, pages) -> pages.forEach(page -> patternOf.put(page.key(), pattern)));
        listed.forEach(this::choose);
        if (found.size() <= room) {
            visited.forEach(this::choose);
        } else {
            chooseBest(new ArrayList<>(found), room);
        }
        Set<PageAddress> fresh = Set.copyOf(visited);
        added = patterns.values().stream()
                .flatMap(List::stream)
                .filter(page -> fresh.contains(page) && chosen.contains(page.key()))
                .toList();
    }

    private void chooseBest(List<Candidate> left, int room) {
        Comparator<Candidate> need = Comparator.comparing((Candidate page) -> !page.inMenu())
                .thenComparing(page -> !page.linked())
                .thenComparing(page -> withItsLayout(page) > 0)
                .thenComparingInt(this::withItsPattern)
                .thenComparingInt(this::withItsLayout);
        for (int taken = 0; taken < room; taken++) {
            Candidate best = Collections.min(left, need);
            left.remove(best);
            choose(best.address());
        }
    }

    private int withItsPattern(Candidate page) {
        return ofPattern.getOrDefault(patternOf.get(page.address().key()), 0);
    }

    private int withItsLayout(Candidate page) {
        return ofLayout.getOrDefault(layouts.of(page.address()), 0);
    }

    private void choose(PageAddress page) {
        if (chosen.add(page.key())) {
            ofPattern.merge(patternOf.get(page.key()), 1, Integer::sum);
            ofLayout.merge(layouts.of(page), 1, Integer::sum);
        }
    }

    /** The pages to add, pattern by pattern. */
    List<PageAddress> added() {
        return added;
    }

    /** How many known pages stay unlisted. */
    int leftOut() {
        return patterns.values().stream().mapToInt(List::size).sum() - chosen.size();
    }

    /** The largest first. */
    List<Discovered.UrlPattern> patterns() {
        return patterns.entrySet().stream()
                .map(pattern -> new Discovered.UrlPattern(
                        pattern.getKey(), pattern.getValue().size(), (int) pattern.getValue().stream()
                                .filter(page -> chosen.contains(page.key()))
                                .count()))
                .sorted(Comparator.comparingInt(pattern -> -pattern.found()))
                .toList();
    }
}
