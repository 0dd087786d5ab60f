package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small statistics. */
public final class Numbers {
    private Numbers() {}

    /** 0 where there are no values. */
    public static <T> double median(List<T> things, ToDoubleFunction<T> value) {
        double[] sorted = things.stream().mapToDouble(value).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The value that occurs most often; of several, the first. */
    static <T> Optional<T> commonest(Stream<T> values) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.entrySet().stream()
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .map(Map.Entry::getKey);
    }

    /** The room between each box and the next. */
    public static List<Double> gaps(List<Box> boxes) {
        return IntStream.range(1, boxes.size())
                .mapToObj(i -> boxes.get(i).x() - boxes.get(i - 1).right())
                .toList();
    }

    public static double rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue();
    }
}
