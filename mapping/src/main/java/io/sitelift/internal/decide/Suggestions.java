package io.sitelift.internal.decide;

import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.List;
import java.util.Optional;

/** Fills every unmapped pair unasked. */
public final class Suggestions {
    private Suggestions() {}

    /** Saves and returns the entries that it adds or renews. What a person wrote or changed stays. */
    public static List<Mapping> fill(Survey survey, Suggester suggester) {
        Mappings mappings = Mappings.of(survey.project());
        List<Mapping> entries = survey.pairs().stream()
                .filter(usage -> standing(usage, mappings, suggester).isEmpty())
                .map(usage -> fresh(usage, mappings, suggester))
                .filter(entry -> !mappings.mappings().contains(entry))
                .toList();
        Mappings.save(survey.project(), entries);
        return entries;
    }

    /** The entry that applies to the pair and that no new suggestion may replace. */
    static Optional<Mapping> standing(Usage usage, Mappings mappings, Suggester suggester) {
        return mappings.lookup(usage.pair())
                .filter(entry -> entry.pair().sameAs(usage.pair()) ? suggester.keeps(entry) : !entry.untouched());
    }

    /** A new suggestion, with any capture that the pair's entry has. */
    static Mapping fresh(Usage usage, Mappings mappings, Suggester suggester) {
        return suggester
                .suggest(usage)
                .withCapture(
                        mappings.exact(usage.pair()).map(Mapping::edsCapture).orElse(null));
    }
}
