package io.sitelift.internal.mappingreport;

import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Scope;
import io.sitelift.internal.survey.Coverage;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out the mapping report's answers. */
final class MappingBuilder {
    /** The same number as STEP in lists.js. */
    private static final int FIRST_ROWS = 200;

    private static final Comparator<MappingEntry> MOST_PAGES_FIRST =
            Comparator.comparingInt(entry -> -entry.pages().count());

    private final Presenter presenter;
    private final Survey survey;
    private final Entries entries;
    private final Coverage coverage;

    MappingBuilder(Presenter presenter, Mappings mappings, Entries entries) {
        this.presenter = presenter;
        this.entries = entries;
        survey = presenter.survey();
        coverage = Coverage.of(survey, mappings);
    }

    MappingView build(Frame frame) {
        Map<String, Label> templates = presenter.templates();
        List<MappingView.Row> rows = rows(templates);
        int first = Math.min(FIRST_ROWS, rows.size());
        List<MappingEntry> comparisons = entries.described().stream()
                .filter(entry -> entry.screenshot() != null
                        || (entry.needsBlock() && entry.tables().stream().anyMatch(table -> table.name() != null)))
                .sorted(Comparator.comparing(entry -> entry.screenshot() == null))
                .toList();
        return new MappingView(
                frame,
                Scope.of(presenter),
                coverage,
                shares(),
                custom(),
                entries.all().stream()
                        .filter(MappingEntry::toCopy)
                        .sorted(MOST_PAGES_FIRST)
                        .toList(),
                entries.all().stream()
                        .filter(entry -> entry.badge().id().equals(Match.INDIRECT.id()))
                        .sorted(MOST_PAGES_FIRST)
                        .toList(),
                entries.all(),
                List.copyOf(templates.values()),
                rows.subList(0, first),
                rows.subList(first, rows.size()),
                (int) comparisons.stream()
                        .filter(entry -> entry.screenshot() != null)
                        .count(),
                comparisons,
                presenter.loading());
    }

    private List<MappingView.Share> shares() {
        List<MappingView.Share> shares = new ArrayList<>();
        for (Match match : Match.values()) {
            shares.add(new MappingView.Share(
                    entries.badge(match), coverage.byMatch().getOrDefault(match, 0)));
        }
        shares.add(new MappingView.Share(
                MappingEntry.Badge.UNMAPPED,
                entries.unmapped().stream().mapToInt(MappingEntry::instances).sum()));
        return shares;
    }

    private List<MappingView.Work> custom() {
        Map<Pair, Integer> alone = new HashMap<>();
        for (PageSummary page : survey.pages()) {
            List<Pair> waiting = page.sequence().stream()
                    .distinct()
                    .filter(pair -> !entry(pair).covered())
                    .toList();
            if (waiting.size() == 1) {
                alone.merge(waiting.get(0), 1, Integer::sum);
            }
        }
        return entries.all().stream()
                .filter(entry -> !entry.covered() && !entry.toCopy())
                .sorted(MOST_PAGES_FIRST)
                .map(entry -> new MappingView.Work(entry, alone.getOrDefault(entry.pair(), 0)))
                .toList();
    }

    private List<MappingView.Row> rows(Map<String, Label> labels) {
        List<MappingView.Row> rows = new ArrayList<>();
        survey.templates().forEach((name, pages) -> {
            for (int i = 0; i < pages.size(); i++) {
                rows.add(row(pages.get(i), Objects.requireNonNull(labels.get(name)), i == 0));
            }
        });
        return rows;
    }

    private MappingView.Row row(PageSummary page, Label template, boolean first) {
        Map<Pair, Integer> counts = new LinkedHashMap<>();
        page.sequence().forEach(pair -> counts.merge(pair, 1, Integer::sum));
        int covered = (int)
                page.sequence().stream().filter(pair -> entry(pair).covered()).count();
        return new MappingView.Row(
                first ? template : null,
                presenter.link(page),
                template.key() + (covered == page.sequence().size() ? " covered" : " waiting"),
                String.join(" ", page.inner()),
                covered,
                page.sequence().size(),
                counts.entrySet().stream()
                        .map(use -> use(entry(use.getKey()), use.getValue()))
                        .toList());
    }

    private static MappingView.Use use(MappingEntry entry, int count) {
        return new MappingView.Use(
                entry.pair().id(), entry.block(), entry.badge().id(), count);
    }

    private MappingEntry entry(Pair pair) {
        return entries.of(pair);
    }
}
