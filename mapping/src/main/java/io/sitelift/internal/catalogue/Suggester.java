package io.sitelift.internal.catalogue;

import io.sitelift.internal.authoring.FieldExamples;
import io.sitelift.internal.authoring.ImportedExamples;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.mapping.ToCopy;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.survey.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Proposes a mapping for a pair: from the catalogue, or from the blocks of one repository. */
public final class Suggester {
    private final @Nullable EdsRepository repository;
    private final ImportedExamples imported;
    private final Map<String, String> migrated;

    public Suggester(@Nullable EdsRepository repository) {
        this(repository, ImportedExamples.NONE, Map.of());
    }

    private Suggester(@Nullable EdsRepository repository, ImportedExamples imported, Map<String, String> migrated) {
        this.migrated = migrated;
        this.repository = repository;
        this.imported = imported;
    }

    /** The same, with examples from the site in the fields that it proposes. */
    public Suggester showing(ImportedExamples examples) {
        return new Suggester(repository, examples, migrated);
    }

    /** The same for a site whose components migrate-site turns into these blocks, by their types. */
    public Suggester following(Map<String, String> blocks) {
        return new Suggester(repository, imported, blocks);
    }

    public Mapping suggest(Usage usage) {
        Pair pair = usage.pair();
        Optional<SuggestionRule> advice = SuggestionRule.on(pair);
        String written = migrated.get(pair.type());
        // No look makes a form send its answers, or sign anybody in.
        Optional<SuggestionRule> service = advice.filter(found -> found.site().equals("form"));
        if (written != null && service.filter(found -> !found.match().covers()).isEmpty()) {
            return Mapping.suggestion(
                    pair,
                    written,
                    service.map(SuggestionRule::match).orElse(Match.DIRECT),
                    service.map(SuggestionRule::notes).orElse("migrate-site writes it in the old site's look."),
                    withExamples(Models.migrated(written, usage), usage));
        }
        Optional<String> own = ownBlock(pair)
                .filter(block -> advice.filter(found -> found.match().covers()
                                && Mapping.blocksIn(found.eds()).contains(block))
                        .isEmpty());
        if (own.isPresent()) {
            return suggestion(
                    usage,
                    own.get(),
                    Match.DIRECT,
                    "The repository has a block for this. Check that its content model fits.");
        }
        if (advice.isEmpty()) {
            boolean known = Catalogue.SHIPPED.block(pair.type()).isPresent();
            return known
                    ? checked(usage, Catalogue.folderName(pair.type()), Match.DIRECT, "A block of this name exists.")
                    : suggestion(
                            usage, Slugs.fileName(pair.type()), Match.GAP, "No existing block is known for this type.");
        }
        return checked(
                usage, advice.get().eds(), advice.get().match(), advice.get().notes());
    }

    /** Whether the entry stands as it is: a person's does, and a suggestion unless a repository or a migration now has a say. */
    public boolean keeps(Mapping entry) {
        return !entry.untouched() || (repository == null && !migrated.containsKey(entry.site()));
    }

    /** The match type to offer for a block that a person names. */
    public Match likelyMatch(String eds) {
        List<String> blocks = Mapping.blocksIn(eds);
        if (blocks.size() > 1) {
            return Match.SPLIT;
        }
        boolean exists = repository == null
                ? eds.equalsIgnoreCase(Mapping.DEFAULT_CONTENT)
                        || migrated.containsValue(Mapping.folderName(eds))
                        || Catalogue.SHIPPED.block(eds).isPresent()
                : repository.has(eds);
        return exists ? Match.DIRECT : Match.GAP;
    }

    public EdsAuthoring authoring(String eds, Usage usage) {
        return withExamples(Models.of(eds, usage), usage);
    }

    private EdsAuthoring withExamples(EdsAuthoring model, Usage usage) {
        return imported.of(usage.examples().get(0))
                .map(content -> FieldExamples.filled(model, content))
                .orElse(model);
    }

    private Mapping checked(Usage usage, String eds, Match match, String notes) {
        List<String> missing = lacking(eds).stream()
                .map(block -> ("The repository has no " + block.name() + " block. It can be had from " + block.source()
                                + ". " + block.setUp())
                        .strip())
                .toList();
        return missing.isEmpty()
                ? suggestion(usage, eds, match, notes)
                : suggestion(usage, eds, Match.GAP, String.join(" ", missing)).withToCopy(toCopy(eds, match));
    }

    /** Null unless all that the repository lacks of these blocks can be copied into it. */
    public @Nullable ToCopy toCopy(String eds, Match once) {
        List<String> names = lacking(eds).stream().map(Catalogue.Block::name).toList();
        boolean enough = Mapping.blocksIn(eds).stream()
                .allMatch(block ->
                        names.contains(Catalogue.folderName(block)) || (repository != null && repository.has(block)));
        return names.isEmpty() || !enough || !once.covers() ? null : new ToCopy(names, once);
    }

    private List<Catalogue.Block> lacking(String eds) {
        return Mapping.blocksIn(eds).stream()
                .flatMap(name -> Catalogue.SHIPPED.block(name).stream())
                .filter(block -> repository != null && !repository.has(block.name()))
                .toList();
    }

    /** A block named after the type, perhaps behind a project's prefix, as in {@code acme-stats}. */
    private Optional<String> ownBlock(Pair pair) {
        if (repository == null || pair.type().equals(Component.UNKNOWN)) {
            return Optional.empty();
        }
        Optional<SuggestionRule> general = SuggestionRule.general(pair.type());
        boolean usualBlockIsThere = general.filter(
                        advice -> advice.match() == Match.DIRECT && repository.has(advice.eds()))
                .isPresent();
        List<String> names = new ArrayList<>(List.of(Slugs.words(pair.id())));
        // Where the advice is to build a block, the repository may have it by now.
        SuggestionRule.on(pair).filter(advice -> !advice.match().covers()).ifPresent(advice -> names.add(advice.eds()));
        if (!usualBlockIsThere) {
            names.add(Slugs.words(pair.type()));
            general.ifPresent(advice -> names.addAll(advice.alike()));
        } else if (pair.variant() == null) {
            return Optional.empty();
        }
        Set<String> blocks = repository.blocks();
        return names.stream()
                .filter(blocks::contains)
                .findFirst()
                .or(() -> names.stream()
                        .flatMap(name -> blocks.stream().filter(block -> block.endsWith("-" + name)))
                        .findFirst());
    }

    private Mapping suggestion(Usage usage, String eds, Match match, String notes) {
        return Mapping.suggestion(usage.pair(), eds, match, notes, authoring(eds, usage));
    }
}
