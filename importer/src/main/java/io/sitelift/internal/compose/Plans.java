package io.sitelift.internal.compose;

import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Says, for each kind of component of a site, which blocks it becomes. */
public final class Plans {
    private final Mappings mappings;
    private final Map<Pair, List<BlockModel>> models = new HashMap<>();

    public Plans(Survey survey) {
        this(survey, false);
    }

    /** As they will be once the blocks that the gaps name exist, which is what the guide describes. */
    public static Plans withGapsFilled(Survey survey) {
        return new Plans(survey, true);
    }

    private Plans(Survey survey, boolean gapsFilled) {
        mappings = Mappings.of(survey.project());
        for (Usage usage : survey.pairs()) {
            mappings.lookup(usage.pair())
                    .filter(mapping -> gapsFilled || mapping.match().covers())
                    .ifPresent(mapping -> models.put(
                            usage.pair(), BlockModel.of(mapping, eds -> new Suggester(null).authoring(eds, usage))));
        }
    }

    public Optional<Mapping> mapping(Pair pair) {
        return mappings.lookup(pair);
    }

    /** Empty for a gap, and for what is not mapped. */
    List<BlockModel> models(Pair pair) {
        return models.getOrDefault(pair, List.of());
    }

    /** Whether the header or another part of the frame draws it, from the page's metadata. */
    public boolean isAutomatic(Pair pair) {
        return models(pair).stream().anyMatch(model -> model.takes("setting"));
    }

    boolean isFragment(Pair pair) {
        return models(pair).stream().anyMatch(model -> model.name().equals("fragment"));
    }

    boolean isPlain(Pair pair) {
        return !models(pair).isEmpty()
                && models(pair).stream().allMatch(model -> model.layout() == EdsAuthoring.Layout.TEXT);
    }

    /** What a component of this kind adds to its page's metadata. */
    List<Setting> settings(Pair pair) {
        return models(pair).stream()
                .flatMap(model -> model.fields().stream())
                .filter(field ->
                        field.type().equals("setting") && field.example().contains(":"))
                .map(field -> field.example().split(":", 2))
                .map(row -> Setting.of(row[0].strip().toLowerCase(Locale.ROOT), row[1].strip()))
                .toList();
    }
}
