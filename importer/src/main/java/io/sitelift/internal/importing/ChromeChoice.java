package io.sitelift.internal.importing;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.loss.ContentUnit;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a site's headers, or its footers, into the one that most pages have and those that really differ from it. */
final class ChromeChoice {
    private static final int MOST_VERSIONS = 12;
    /** Fewer new words than this are a page's name or a date, and not worth a document. */
    private static final int LEAST_NEW_WORDS = 5;

    private final String type;
    private final Map<String, Version> versions = new LinkedHashMap<>();

    /** A document, the recorded content that it was made of, and the pages that show it. */
    record Version(EdsDocument document, List<ContentUnit> content, List<Warning> notes, List<String> slugs) {
        private Set<String> words() {
            return document.flows()
                    .flatMap(flow -> Stream.of(flow.words().split(" ")))
                    .collect(Collectors.toSet());
        }
    }

    ChromeChoice(String type) {
        this.type = type;
    }

    void consider(SiteReading.Open page, List<ContentUnit> content, Function<Component, EdsDocument> compose) {
        page.composer().components().stream()
                .filter(component -> component.type().equals(type))
                .findFirst()
                .ifPresent(component -> {
                    int known = page.source().notes().size();
                    EdsDocument document = compose.apply(component);
                    List<Warning> notes =
                            page.source().notes().stream().skip(known).toList();
                    String words = document.flows().map(Flow::words).collect(Collectors.joining(" "));
                    versions.computeIfAbsent(words, first -> new Version(document, content, notes, new ArrayList<>()))
                            .slugs()
                            .add(page.found().slug());
                });
    }

    /** The most used first. There always is one, as the header block fails without its document. */
    List<Version> distinct(String siteName) {
        List<Version> distinct = new ArrayList<>();
        for (Version version : versions.values().stream()
                .sorted(Comparator.comparingInt(found -> -found.slugs().size()))
                .toList()) {
            Optional<Version> like = distinct.stream()
                    .filter(other -> version.words().stream()
                                    .filter(Predicate.not(other.words()::contains))
                                    .count()
                            < LEAST_NEW_WORDS)
                    .findFirst();
            if (like.isPresent()) {
                like.get().slugs().addAll(version.slugs());
            } else if (distinct.size() < MOST_VERSIONS) {
                distinct.add(new Version(
                        version.document(), version.content(), version.notes(), new ArrayList<>(version.slugs())));
            } else {
                distinct.get(0).slugs().addAll(version.slugs());
            }
        }
        return distinct.isEmpty() ? List.of(standIn(siteName)) : distinct;
    }

    private Version standIn(String siteName) {
        Section name = new Section(List.of(Flow.Paragraph.of(Span.link(siteName, "/"))));
        List<Section> sections = type.equals(Component.HEADER)
                ? List.of(name, new Section(List.of()), new Section(List.of()))
                : List.of(name);
        return new Version(
                new EdsDocument(sections),
                List.of(),
                List.of(new Warning("nav", "No page has a " + type + ", so this document holds only the site's name.")),
                List.of());
    }
}
