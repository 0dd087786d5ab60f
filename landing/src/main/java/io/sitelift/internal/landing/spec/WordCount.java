package io.sitelift.internal.landing.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures how much of one text another has. */
public final class WordCount {
    private WordCount() {}

    /** The share, from 0 to 1, of the source's words that the result has, each counted as often as it occurs. */
    public static double share(List<String> source, List<String> result) {
        Map<String, Long> wanted = counts(source);
        Map<String, Long> found = counts(result);
        long all = wanted.values().stream().mapToLong(Long::longValue).sum();
        return all == 0
                ? 1
                : (double) wanted.entrySet().stream()
                                .mapToLong(word -> Math.min(word.getValue(), found.getOrDefault(word.getKey(), 0L)))
                                .sum()
                        / all;
    }

    private static Map<String, Long> counts(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+")))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    }
}
