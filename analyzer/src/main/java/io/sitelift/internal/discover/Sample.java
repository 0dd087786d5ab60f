package io.sitelift.internal.discover;

import io.sitelift.internal.survey.Discovered;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses which of the pages found are listed, so that each URL pattern gets its turn. */
final class Sample {
    private final Map<String, List<PageAddress>> patterns;
    private final Set<String> chosen = new HashSet<>();
    private final List<PageAddress> added;

    Sample(List<PageAddress> listed, List<PageAddress> found, List<PageAddress> unvisited, int room) {
        Map<String, PageAddress> all = new LinkedHashMap<>();
        Stream.of(listed, found, unvisited).flatMap(List::stream).forEach(page -> all.putIfAbsent(page.key(), page));
        patterns = UrlPatterns.of(all.values());
        Map<String, Integer> turns = new HashMap<>();
        for (List<PageAddress> pages : patterns.values()) {
            IntStream.range(0, pages.size())
                    .forEach(turn -> turns.put(pages.get(turn).key(), turn));
        }
        listed.forEach(page -> chosen.add(page.key()));
        found.stream()
                .sorted(Comparator.comparing(page -> turns.getOrDefault(page.key(), 0)))
                .limit(room)
                .forEach(page -> chosen.add(page.key()));
        Map<String, Integer> order = new HashMap<>();
        patterns.values().stream().flatMap(List::stream).forEach(page -> order.put(page.key(), order.size()));
        added = found.stream()
                .filter(page -> chosen.contains(page.key()))
                .sorted(Comparator.comparing(page -> order.getOrDefault(page.key(), 0)))
                .toList();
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
