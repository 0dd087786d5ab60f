package io.sitelift.internal.landing.edit;

import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.plan.Inference;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the section that a sentence speaks of: by its name, its title, its kind or its place. */
final class SectionNames {
    private static final List<String> PLACES = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    private SectionNames() {}

    /** The words without articles, quotes, or "section". */
    static String bare(String phrase) {
        return Rule.unquoted(phrase.strip()
                        .replaceFirst("(?i)^((the|an?|our|new|another)\\s+)+", "")
                        .replaceFirst("(?i)('s)?\\s+(section|block|band)$|'s$", ""))
                .strip();
    }

    static PageSection find(String phrase, PageSpec page) {
        String[] words = bare(phrase).toLowerCase(Locale.ROOT).split("\\s+", 2);
        boolean counted = PLACES.contains(words[0]) || words[0].equals("last");
        List<PageSection> found = !counted
                ? matching(bare(phrase), page)
                : words.length == 1 ? page.sections() : matching(words[1], page);
        int place = !counted ? 0 : words[0].equals("last") ? found.size() - 1 : PLACES.indexOf(words[0]);
        if (place < 0 || place >= found.size()) {
            throw new NotApplied("The page has no section \"" + bare(phrase) + "\". It has "
                    + page.sections().stream().map(PageSection::name).collect(Collectors.joining(", ")) + ".");
        }
        if (!counted && found.size() > 1) {
            throw new NotApplied(found.size() + " sections fit \"" + bare(phrase) + "\". Say \"the first "
                    + bare(phrase) + "\", or name one by its title.");
        }
        return found.get(place);
    }

    /** Two sections may be equal, so their place goes by identity. */
    @SuppressWarnings("ReferenceEquality")
    static int place(PageSection section, PageSpec page) {
        return IntStream.range(0, page.sections().size())
                .filter(i -> page.sections().get(i) == section)
                .findFirst()
                .orElseThrow();
    }

    private static List<PageSection> matching(String name, PageSpec page) {
        Pattern word = Pattern.compile(
                "(?<!\\p{L})" + Pattern.quote(name) + "s?(?!\\p{L})", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Optional<String> kind = Kind.called(name).map(Kind::id);
        List<Predicate<PageSection>> tests = List.of(
                section -> Kind.sameWord(section.name(), name)
                        || section.text(Field.TITLE).equalsIgnoreCase(name),
                section -> word.matcher(section.name()).find(),
                section -> kind.filter(id -> Kind.sameWord(id, name) || !id.matches("text|cards|features"))
                        .filter(id -> Inference.kind(section).endsWith(id))
                        .isPresent(),
                section -> word.matcher(section.text(Field.TITLE)).find());
        return tests.stream()
                .map(test -> page.sections().stream().filter(test).toList())
                .filter(found -> !found.isEmpty() && !name.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
