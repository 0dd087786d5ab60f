package io.sitelift.internal.mappingreport;

import io.sitelift.internal.authoring.BlockTable;
import io.sitelift.internal.authoring.FieldExamples;
import io.sitelift.internal.authoring.ImportedExamples;
import io.sitelift.internal.authoring.ImportedTables;
import io.sitelift.internal.authoring.MigratedLooks;
import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.mapping.BlockPictures;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the site's pairs with the project's mappings. */
final class Entries {
    private final Presenter presenter;
    private final BlockPictures pictures;
    private final ImportedExamples imported;
    private final MigratedLooks migrated;
    private final Map<Match, MappingEntry.Badge> badges = new EnumMap<>(Match.class);
    private final Map<Pair, MappingEntry> all = new LinkedHashMap<>();
    private final List<MappingEntry> described = new ArrayList<>();

    Entries(Presenter presenter, Mappings mappings, BlockPictures pictures, ImportedExamples imported) {
        this.presenter = presenter;
        this.imported = imported;
        this.pictures = pictures;
        migrated = MigratedLooks.of(presenter.survey().project());
        Arrays.stream(Match.values()).forEach(match -> badges.put(match, MappingEntry.Badge.of(match, mappings)));
        Map<Mapping, List<Usage>> users = new LinkedHashMap<>();
        for (Usage usage : presenter.survey().pairs()) {
            Optional<Mapping> mapping = mappings.lookup(usage.pair());
            all.put(usage.pair(), entry(usage.pair(), mapping.orElse(null), List.of(usage)));
            mapping.ifPresent(found ->
                    users.computeIfAbsent(found, unused -> new ArrayList<>()).add(usage));
        }
        users.forEach((mapping, usages) ->
                described.add(entry(asOnSite(mapping, usages.get(0).pair()), mapping, usages)));
    }

    /** Each pair, the most used first. A mapping for what no page has is of no use to a client, and is left out. */
    List<MappingEntry> all() {
        return List.copyOf(all.values());
    }

    MappingEntry of(Pair pair) {
        return Objects.requireNonNull(all.get(pair));
    }

    /** Each mapping once, with all the pairs that use it. */
    List<MappingEntry> described() {
        return described;
    }

    List<MappingEntry> unmapped() {
        return all.values().stream().filter(entry -> entry.mapping() == null).toList();
    }

    MigratedLooks migrated() {
        return migrated;
    }

    MappingEntry.Badge badge(Match match) {
        return Objects.requireNonNull(badges.get(match));
    }

    /** The mapping's pair in the site's spelling. */
    private static Pair asOnSite(Mapping mapping, Pair used) {
        return mapping.variant() == null ? new Pair(used.type(), null) : used;
    }

    private MappingEntry entry(Pair pair, @Nullable Mapping mapping, List<Usage> usages) {
        Usage commonest = usages.get(0);
        Example example = commonest.examples().get(0);
        Label label = presenter.label(pair);
        EdsAuthoring authoring = mapping == null ? null : authoring(mapping, commonest);
        return new MappingEntry(
                pair,
                label,
                mapping == null
                        ? pair.anchor()
                        : asOnSite(mapping, commonest.pair()).anchor(),
                mapping,
                authoring,
                mapping == null ? MappingEntry.Badge.UNMAPPED : badge(mapping.match()),
                mapping == null ? "" : source(mapping, commonest.pair()),
                usages.stream().mapToInt(Usage::instances).sum(),
                presenter.links(Usage.slugsOf(usages), label),
                presenter.picture(example).orElse(null),
                presenter.anatomy(example).orElse(null),
                mapping == null
                        ? null
                        : pictures.current(mapping).map(presenter::image).orElse(null),
                mapping == null || authoring == null ? List.of() : tables(mapping, authoring, example));
    }

    private List<BlockTable> tables(Mapping mapping, EdsAuthoring authoring, Example example) {
        Optional<List<BlockTable>> written = migrated.tablesOf(Pair.of(example.component()), mapping);
        if (written.isPresent()) {
            // A form's block only links to its spreadsheet, which is the same in any look.
            Stream<BlockTable> sheets = imported.of(example).stream()
                    .flatMap(content -> ImportedTables.of(content).stream())
                    .filter(table -> table.caption() != null);
            return Stream.concat(written.get().stream(), sheets).toList();
        }
        // What a setting switches on is not typed in its place.
        return imported.of(example)
                .filter(content -> !authoring.automatic())
                .map(ImportedTables::of)
                .filter(tables -> !tables.isEmpty())
                .orElseGet(() -> FieldExamples.tables(authoring, mapping.eds()));
    }

    /** Fields that were written for another block give way to a proposal, as they do in the import. */
    private @Nullable EdsAuthoring authoring(Mapping mapping, Usage usage) {
        EdsAuthoring written = mapping.edsAuthoring();
        if (mapping.describesOtherBlocks()) {
            return new Suggester(null).showing(imported).authoring(mapping.eds(), usage);
        }
        if (written == null) {
            return null;
        }
        // The examples of a suggestion are those of the day on which it was made.
        return imported.of(usage.examples().get(0))
                .filter(content -> mapping.untouched())
                .map(content -> FieldExamples.filled(written, content))
                .orElseGet(() -> FieldExamples.withHeadingLevels(written));
    }

    private String source(Mapping mapping, Pair pair) {
        if (migrated.tablesOf(pair, mapping).isPresent()) {
            return "Written by migrate-site";
        }
        if (mapping.match() == Match.GAP && mapping.pendingCopy().isEmpty()) {
            return "";
        }
        return Mapping.blocksIn(mapping.eds()).stream()
                .flatMap(name -> Catalogue.SHIPPED.block(name).stream())
                .map(block -> block.in().contains("boilerplate") ? "Boilerplate" : "Block Collection")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
