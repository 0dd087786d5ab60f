package io.sitelift.internal.export;

import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.ToCopy;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One block that the migration has to style or build.
 *
 * @param kind the hardest of its mappings, which names a row of the rates
 * @param serves the pairs that become this block
 * @param suggested how many of their mappings no person has confirmed
 * @param toCopy whether the repository lacks it, though it exists
 */
record BlockWork(
        String block, Kind kind, List<String> serves, int instances, int pages, int suggested, boolean toCopy) {
    /** In rising order of effort. */
    enum Kind {
        DEFAULT_CONTENT,
        DIRECT,
        SPLIT,
        INDIRECT,
        UNMAPPED,
        GAP;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private record Use(String block, Kind kind, Usage usage, boolean suggested, boolean toCopy) {}

    /** How far a person stands behind the row. */
    String decision() {
        if (kind == Kind.UNMAPPED) {
            return "unmapped";
        }
        return suggested == 0 ? "confirmed" : suggested == serves.size() ? "suggested" : "partly suggested";
    }

    /** The hardest first. Options of one block, as in {@code cards (wide)}, count as its variants. */
    static List<BlockWork> of(Survey survey, Mappings mappings) {
        Map<String, List<Use>> byBlock = survey.pairs().stream()
                .flatMap(usage -> uses(usage, mappings.lookup(usage.pair()).orElse(null)))
                .collect(Collectors.groupingBy(
                        use -> use.block().toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
        return byBlock.values().stream()
                .map(BlockWork::of)
                .sorted(Comparator.comparing(BlockWork::kind).reversed())
                .toList();
    }

    private static Stream<Use> uses(Usage usage, @Nullable Mapping mapping) {
        String own = usage.pair().type();
        if (mapping == null) {
            return Stream.of(new Use(own + " (undecided)", Kind.UNMAPPED, usage, false, false));
        }
        Optional<ToCopy> copy = mapping.pendingCopy();
        List<String> lacking = copy.map(ToCopy::blocks).orElse(List.of());
        Kind kind = Kind.valueOf(copy.map(ToCopy::match).orElse(mapping.match()).name());
        List<String> blocks = Mapping.blocksIn(mapping.eds().replaceAll("\\([^)]*\\)", ""));
        if (kind == Kind.GAP) {
            return Stream.of(new Use(
                    (blocks.isEmpty() || mapping.defaultContent() ? own : blocks.get(0)) + " (custom)",
                    kind,
                    usage,
                    mapping.suggested(),
                    false));
        }
        return (blocks.isEmpty() ? List.of(own) : blocks)
                .stream()
                        .distinct()
                        .map(block -> new Use(
                                block,
                                block.equalsIgnoreCase(Mapping.DEFAULT_CONTENT) ? Kind.DEFAULT_CONTENT : kind,
                                usage,
                                mapping.suggested(),
                                lacking.contains(Mapping.folderName(block))));
    }

    private static BlockWork of(List<Use> uses) {
        List<Usage> usages = uses.stream().map(Use::usage).toList();
        return new BlockWork(
                uses.get(0).block(),
                Collections.max(uses.stream().map(Use::kind).toList()),
                usages.stream().map(usage -> usage.pair().id()).toList(),
                usages.stream().mapToInt(Usage::instances).sum(),
                Usage.slugsOf(usages).size(),
                (int) uses.stream().filter(Use::suggested).count(),
                uses.stream().anyMatch(Use::toCopy));
    }
}
