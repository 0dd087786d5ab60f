package io.sitelift.internal.landing.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures how much of one text another has. */
public final class WordCount {
    private WordCount() {}

    /** The share, from 0 to 1, of the source's words that the result has, each counted as often as it occurs. */
    public static double share(List<String> source, List<String> result) {
        Map<String, Long> wanted = counts(source);
        Map<String, Long> found = counts(result);
        long all = 0;
        long kept = 0;
        for (Map.Entry<String, Long> word : wanted.entrySet()) {
            all += word.getValue();
            kept += Math.min(word.getValue(), found.getOrDefault(word.getKey(), 0L));
        }
        return all == 0 ? 1 : (double) kept / all;
    }

    /** The source's texts of which the result lacks a word altogether. */
    public static List<String> missing(List<String> source, List<String> result) {
        Set<String> found = counts(result).keySet();
        return source.stream()
                .distinct()
                .filter(text -> !found.containsAll(counts(List.of(text)).keySet()))
                .toList();
    }

    private static Map<String, Long> counts(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+")))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    }
}
