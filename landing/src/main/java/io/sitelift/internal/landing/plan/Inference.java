package io.sitelift.internal.landing.plan;

import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a section's kind and key from its heading, or else its content. */
public final class Inference {
    private static final Set<String> LEFT_OUT = Set.of("a", "an", "the", "our", "section");

    private Inference() {}

    public static String kind(PageSection section) {
        return Kind.withId(section.text(Field.KIND))
                .or(() -> telling(section.name())
                        .flatMap(word -> Kind.ALL.stream()
                                .filter(kind -> kind.words().contains(word))
                                .findFirst()))
                .map(Kind::id)
                .orElseGet(() -> byContent(section));
    }

    /** The key before any number is added. */
    static String key(String heading) {
        List<String> kept =
                words(heading).stream().filter(word -> !LEFT_OUT.contains(word)).toList();
        return telling(heading).orElse(kept.isEmpty() ? "section" : Field.camelCase(kept));
    }

    private static Optional<String> telling(String heading) {
        return words(heading).stream()
                .flatMap(word -> Kind.ALL.stream()
                        .flatMap(kind -> kind.words().stream())
                        .filter(known -> Kind.sameWord(known, word)))
                .findFirst();
    }

    private static List<String> words(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("['’]", "");
        return Stream.of(plain.split("[^\\p{L}\\p{M}\\p{Nd}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String byContent(PageSection section) {
        Predicate<String> itemsHave = field -> section.items().stream()
                .anyMatch(item -> !Field.text(item, field).isEmpty());
        if (itemsHave.test("question") && itemsHave.test("answer")) {
            return Kind.FAQ;
        }
        if (itemsHave.test("quote")) {
            return Kind.TESTIMONIALS;
        }
        if (itemsHave.test(Field.IMAGE)) {
            return Kind.CARDS;
        }
        return itemsHave.test("value") && itemsHave.test(Field.LABEL) ? Kind.STATS : Kind.TEXT;
    }
}
