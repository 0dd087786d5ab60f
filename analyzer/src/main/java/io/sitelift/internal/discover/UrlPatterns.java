package io.sitelift.internal.discover;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sorts addresses into kinds such as {@code /blog/*}. Which names are folders and which are values shows only in bulk. */
final class UrlPatterns {
    /** More folders side by side than this are records of one kind, not sections of the site. */
    private static final int MOST_SECTIONS = 40;

    private static final int MOST_SUBSECTIONS = 10;
    private static final int LEAST_REPEATS = 3;
    private static final Pattern NUMBER = Pattern.compile("[\\d_-]+|[0-9a-f-]{16,}");

    private final Map<String, List<PageAddress>> patterns = new LinkedHashMap<>();

    private UrlPatterns() {}

    private record Entry(PageAddress address, List<String> segments) {}

    /** Each pattern's addresses, in the order given. */
    static Map<String, List<PageAddress>> of(Collection<PageAddress> addresses) {
        UrlPatterns sorter = new UrlPatterns();
        sorter.sort(
                addresses.stream()
                        .map(address -> new Entry(address, address.segments()))
                        .toList(),
                0,
                "");
        return sorter.patterns;
    }

    private void sort(List<Entry> entries, int depth, String prefix) {
        Map<Boolean, List<Entry>> deeper = entries.stream()
                .collect(Collectors.partitioningBy(entry -> entry.segments().size() > depth + 1));
        List<Entry> leaves = deeper.getOrDefault(false, List.of());
        Map<String, Long> leafNames = names(leaves, depth);
        for (Entry leaf : leaves) {
            String name = name(leaf, depth);
            List<String> parameters = leaf.address().parameters();
            // A name that recurs under a wildcard, as in /products/*/reviews, is a kind of its own.
            boolean recurs = !isNumber(name) && leafNames.getOrDefault(name, 0L) >= LEAST_REPEATS;
            boolean literal = name.isEmpty() || (recurs && (prefix.contains("*") || !parameters.isEmpty()));
            String pattern = prefix + "/" + (literal ? name : "*")
                    + (parameters.isEmpty() ? "" : "?" + String.join("&", parameters));
            patterns.computeIfAbsent(pattern, unused -> new ArrayList<>()).add(leaf.address());
        }
        List<Entry> below = deeper.getOrDefault(true, List.of());
        Map<String, Long> folders = names(below, depth);
        int most = depth == 0 ? MOST_SECTIONS : MOST_SUBSECTIONS;
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : below) {
            String name = name(entry, depth);
            boolean oneOfMany = folders.size() > most && folders.getOrDefault(name, 0L) * most < below.size();
            groups.computeIfAbsent(oneOfMany || isNumber(name) ? "*" : name, unused -> new ArrayList<>())
                    .add(entry);
        }
        groups.forEach((name, group) -> sort(group, depth + 1, prefix + "/" + name));
    }

    private static boolean isNumber(String name) {
        return NUMBER.matcher(name).matches();
    }

    private static Map<String, Long> names(List<Entry> entries, int depth) {
        return entries.stream().collect(Collectors.groupingBy(entry -> name(entry, depth), Collectors.counting()));
    }

    private static String name(Entry entry, int depth) {
        return depth < entry.segments().size() ? entry.segments().get(depth) : "";
    }
}
