package io.sitelift.internal.inventory;

import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A type with all its variants, the most used first. */
record TypeUsage(String type, List<Usage> variants, int instances, int pages) {
    /** The most used type first. */
    static List<TypeUsage> of(Survey survey) {
        Map<String, List<Usage>> byType = survey.pairs().stream()
                .collect(Collectors.groupingBy(usage -> usage.pair().type()));
        return byType.values().stream()
                .map(TypeUsage::ofVariants)
                .sorted(Comparator.comparingInt(TypeUsage::instances).reversed().thenComparing(TypeUsage::type))
                .toList();
    }

    private static TypeUsage ofVariants(List<Usage> variants) {
        int instances = variants.stream().mapToInt(Usage::instances).sum();
        return new TypeUsage(
                variants.get(0).pair().type(),
                variants,
                instances,
                Usage.slugsOf(variants).size());
    }
}
