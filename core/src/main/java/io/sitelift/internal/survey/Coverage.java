package io.sitelift.internal.survey;

import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How much of the site existing blocks cover. Direct, split and indirect matches cover; gaps and unmapped pairs do not.
 *
 * @param byMatch the instances of each match type
 * @param toCopy those of the gaps that copying an existing block into the repository would close
 * @param unmapped the pairs without an entry, the most used first
 * @param suggested the pairs whose entry no person has confirmed
 */
public record Coverage(
        int instances,
        int coveredInstances,
        int pages,
        int coveredPages,
        Map<Match, Integer> byMatch,
        List<Pair> gaps,
        List<Pair> toCopy,
        List<Pair> unmapped,
        List<Pair> suggested) {

    public static Coverage of(Survey survey, Mappings mappings) {
        Map<Match, Integer> byMatch = new EnumMap<>(Match.class);
        List<Pair> gaps = new ArrayList<>();
        List<Pair> toCopy = new ArrayList<>();
        List<Pair> unmapped = new ArrayList<>();
        List<Pair> suggested = new ArrayList<>();
        Set<String> waiting = new HashSet<>();
        int covered = 0;
        for (Usage usage : survey.pairs()) {
            Mapping entry = mappings.lookup(usage.pair()).orElse(null);
            if (entry != null && entry.match().covers()) {
                covered += usage.instances();
            } else {
                (entry == null ? unmapped : gaps).add(usage.pair());
                waiting.addAll(usage.slugs());
            }
            if (entry != null) {
                byMatch.merge(entry.match(), usage.instances(), Integer::sum);
            }
            if (entry != null && entry.pendingCopy().isPresent()) {
                toCopy.add(usage.pair());
            }
            if (entry != null && entry.suggested()) {
                suggested.add(usage.pair());
            }
        }
        int pages = survey.pages(PageSummary::analysed).size();
        return new Coverage(
                survey.instances(), covered, pages, pages - waiting.size(), byMatch, gaps, toCopy, unmapped, suggested);
    }

    public int instancePercent() {
        return PlainText.percent(coveredInstances, instances);
    }

    public int pagePercent() {
        return PlainText.percent(coveredPages, pages);
    }
}
