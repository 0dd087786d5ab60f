package io.sitelift.internal.mappingreport;

import io.sitelift.internal.authoring.Samples;
import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins the site's pairs with the project's mappings. */
final class Entries {
    private final Presenter presenter;
    private final Map<Match, Entry.Badge> badges = new EnumMap<>(Match.class);
    private final List<Entry> all = new ArrayList<>();
    private final List<Entry> described = new ArrayList<>();

    Entries(Presenter presenter, Mappings mappings) {
        this.presenter = presenter;
        Arrays.stream(Match.values()).forEach(match -> badges.put(match, Entry.Badge.of(match, mappings)));
        Map<Mapping, List<Usage>> users = new LinkedHashMap<>();
        for (Usage usage : presenter.survey().pairs()) {
            Optional<Mapping> mapping = mappings.lookup(usage.pair());
            all.add(entry(usage.pair(), mapping.orElse(null), List.of(usage)));
            mapping.ifPresent(found ->
                    users.computeIfAbsent(found, unused -> new ArrayList<>()).add(usage));
        }
        for (Mapping mapping : mappings.mappings()) {
            if (users.putIfAbsent(mapping, List.of()) == null) {
                all.add(entry(mapping.pair(), mapping, List.of()));
            }
        }
        users.forEach((mapping, usages) -> described.add(entry(mapping.pair(), mapping, usages)));
    }

    /** Each pair, the most used first, then the mappings that no pair uses. */
    List<Entry> all() {
        return all;
    }

    /** Each mapping once, with all the pairs that use it. */
    List<Entry> described() {
        return described;
    }

    List<Entry> unmapped() {
        return all.stream().filter(entry -> entry.mapping() == null).toList();
    }

    Entry.Badge badge(Match match) {
        return Objects.requireNonNull(badges.get(match));
    }

    private Entry entry(Pair pair, @Nullable Mapping mapping, List<Usage> usages) {
        Optional<Example> example =
                usages.stream().findFirst().map(usage -> usage.examples().get(0));
        Label label = presenter.label(pair);
        EdsAuthoring authoring = mapping == null ? null : mapping.edsAuthoring();
        return new Entry(
                pair,
                label,
                mapping,
                mapping == null ? Entry.Badge.UNMAPPED : badge(mapping.match()),
                mapping == null || mapping.match() == Match.GAP ? "" : source(mapping.eds()),
                usages.stream().mapToInt(Usage::instances).sum(),
                presenter.links(
                        usages.stream()
                                .flatMap(usage -> usage.slugs().stream())
                                .distinct()
                                .toList(),
                        label),
                example.flatMap(presenter::picture).orElse(null),
                example.flatMap(presenter::anatomy).orElse(null),
                mapping == null
                        ? null
                        : mapping.screenshot(presenter.survey().project())
                                .map(presenter::href)
                                .orElse(null),
                mapping == null || authoring == null
                        ? List.of()
                        : Samples.tables(
                                authoring,
                                mapping.eds(),
                                example.map(Example::component).orElse(null)));
    }

    private static String source(String eds) {
        return Mapping.blocksIn(eds).stream()
                .flatMap(name -> Catalogue.SHIPPED.block(name).stream())
                .map(block -> block.in().contains("boilerplate") ? "Boilerplate" : "Block Collection")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
