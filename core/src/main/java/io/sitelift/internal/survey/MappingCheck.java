package io.sitelift.internal.survey;

import io.sitelift.internal.error.NearNames;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the entries of component-mapping.json that have no effect, and says why where it looks like a slip. */
public final class MappingCheck {
    private final Survey survey;
    private final Set<Mapping> used = new HashSet<>();
    private final List<Mapping> unused;

    private MappingCheck(Survey survey, Mappings mappings) {
        this.survey = survey;
        unused = new ArrayList<>(mappings.mappings());
        survey.pairs().forEach(usage -> mappings.lookup(usage.pair()).ifPresent(used::add));
        unused.removeAll(used);
    }

    public static MappingCheck of(Survey survey, Mappings mappings) {
        return new MappingCheck(survey, mappings);
    }

    /** The entries that apply to no component of the analysed pages. */
    public List<Pair> unused() {
        return unused.stream().map(Mapping::pair).distinct().toList();
    }

    /** A suggestion that has lost its components is nobody's mistake. */
    public void warn() {
        for (Mapping entry : unused) {
            if (!entry.untouched()) {
                slip(entry)
                        .ifPresent(cause -> survey.project()
                                .warnOnce("Warning: component-mapping.json: the entry for \""
                                        + entry.pair().id() + "\" has no effect. " + cause));
            }
        }
    }

    private Optional<String> slip(Mapping entry) {
        if (used.stream().anyMatch(other -> other.pair().sameAs(entry.pair()))) {
            return Optional.of("There is another for the same type and variant. Remove one.");
        }
        Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> variants = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Usage usage : survey.pairs()) {
            types.add(usage.pair().type());
            if (usage.pair().type().equalsIgnoreCase(entry.site())) {
                Optional.ofNullable(usage.pair().variant()).ifPresent(variants::add);
            }
        }
        String variant = entry.variant();
        if (variant == null && types.contains(entry.site())) {
            return Optional.of("Each of its variants (" + String.join(", ", variants)
                    + ") has an entry of its own, which outranks it. Change or remove those.");
        }
        types.addAll(survey.taxonomy().types().keySet());
        if (!types.contains(entry.site())) {
            return Optional.of(
                    entry.site().contains(":")
                            ? "Give the type as \"site\", and the variant as \"variant\"."
                            : "No type has that name." + nearest(entry.site(), types));
        }
        survey.taxonomy()
                .type(entry.site().toLowerCase(Locale.ROOT))
                .ifPresent(type -> variants.addAll(type.variants().keySet()));
        return variant == null || variants.contains(variant)
                ? Optional.empty()
                : Optional.of("The type has no variant of that name." + nearest(variant, variants));
    }

    private static String nearest(String typed, Set<String> names) {
        return NearNames.of(typed, names).stream()
                .findFirst()
                .map(name -> " Did you mean \"" + name + "\"?")
                .orElse(" The inventory lists those that the site has.");
    }
}
