package io.sitelift.internal.landing.design;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A kind of section, whatever the design system.
 *
 * @param name the heading for a new section of this kind
 * @param words in a spec's heading, each gives this kind and is the section's key
 * @param called what else an edit may call it
 * @param needs the fields that a new section starts with
 * @param itemNeeds the same for its items
 */
public record Kind(
        String id, String name, List<String> words, List<String> called, List<String> needs, List<String> itemNeeds) {
    public static final String TEXT = "text";
    public static final String HERO = "hero";
    public static final String VIDEO_HERO = "video-hero";
    public static final String CARDS = "cards";
    public static final String FEATURES = "features";
    public static final String TESTIMONIALS = "testimonials";
    public static final String FAQ = "faq";
    public static final String STATS = "stats";
    public static final String GALLERY = "gallery";
    public static final String NAVIGATION = "navigation";
    public static final String FOOTER = "footer";
    public static final List<Kind> ALL =
            Json.resource(Kind.class, "kinds.json", Kinds.class).kinds();

    public Kind {
        words = Fields.list(words);
        called = Fields.list(called);
        needs = Fields.list(needs);
        itemNeeds = Fields.list(itemNeeds);
    }

    public static Optional<Kind> withId(String id) {
        return ALL.stream().filter(kind -> kind.id.equalsIgnoreCase(id)).findFirst();
    }

    /** The kind that a person means by these words. */
    public static Optional<Kind> called(String phrase) {
        return ALL.stream()
                .filter(kind -> Stream.of(List.of(kind.id, kind.name), kind.words, kind.called)
                        .flatMap(List::stream)
                        .anyMatch(word -> sameWord(word, phrase)))
                .findFirst();
    }

    /** In any case, singular or plural. */
    public static boolean sameWord(String one, String other) {
        return one.replaceFirst("(?i)s$", "").equalsIgnoreCase(other.replaceFirst("(?i)s$", ""));
    }

    private record Kinds(List<Kind> kinds) {}
}
