package io.sitelift.internal.inventory;

import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A type with all its variants, the most used first. */
record TypeUsage(String type, List<Usage> variants, int instances, int pages) {
    /** The most used type first. */
    static List<TypeUsage> of(Survey survey) {
        return survey.pairs().stream()
                .collect(Collectors.groupingBy(usage -> usage.pair().type()))
                .entrySet()
                .stream()
                .map(type -> new TypeUsage(
                        type.getKey(),
                        type.getValue(),
                        type.getValue().stream().mapToInt(Usage::instances).sum(),
                        (int) type.getValue().stream()
                                .flatMap(usage -> usage.slugs().stream())
                                .distinct()
                                .count()))
                .sorted(Comparator.comparingInt(TypeUsage::instances).reversed().thenComparing(TypeUsage::type))
                .toList();
    }
}
