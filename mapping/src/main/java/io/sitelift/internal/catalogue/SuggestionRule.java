package io.sitelift.internal.catalogue;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One entry of suggestions.json.
 *
 * @param variants those that it is for; none for the type's general entry
 * @param model the name of its table's model, where that is not the block's own
 * @param option goes in parentheses after the block's name, for CSS to act on
 * @param alike names that a project's own block for this type may have
 */
record SuggestionRule(
        String site,
        List<String> variants,
        String eds,
        Match match,
        String notes,
        @Nullable String model,
        @Nullable String option,
        List<String> alike) {
    private static final Book BOOK = Json.resource(SuggestionRule.class, "suggestions.json", Book.class);

    SuggestionRule {
        variants = Fields.list(variants);
        alike = Fields.list(alike);
    }

    private record Book(List<SuggestionRule> suggestions, Map<String, EdsAuthoring> models) {}

    static Optional<SuggestionRule> on(Pair pair) {
        return BOOK.suggestions().stream()
                .filter(advice -> advice.site().equals(pair.type())
                        && pair.variant() != null
                        && advice.variants().contains(pair.variant()))
                .findFirst()
                .or(() -> general(pair.type()));
    }

    static Optional<SuggestionRule> general(String type) {
        return BOOK.suggestions().stream()
                .filter(advice ->
                        advice.site().equals(type) && advice.variants().isEmpty())
                .findFirst();
    }

    Optional<EdsAuthoring> ownModel() {
        return Optional.ofNullable(model)
                .map(name -> Objects.requireNonNull(BOOK.models().get(name), name));
    }
}
