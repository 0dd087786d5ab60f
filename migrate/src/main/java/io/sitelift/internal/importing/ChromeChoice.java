package io.sitelift.internal.importing;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses, of a site's headers or footers, the one that most pages have. */
final class ChromeChoice {
    private static final int MOST_NAMED = 5;

    private final String type;
    private final Map<String, Version> versions = new LinkedHashMap<>();

    private record Version(EdsDocument document, List<Warning> notes, List<String> slugs) {}

    ChromeChoice(String type) {
        this.type = type;
    }

    void consider(SiteReading.Open page) {
        page.found().components().stream()
                .filter(component -> component.type().equals(type))
                .findFirst()
                .ifPresent(component -> {
                    int known = page.source().notes().size();
                    EdsDocument document = page.composer().chrome(component);
                    List<Warning> notes =
                            page.source().notes().stream().skip(known).toList();
                    String words = document.flows().map(Flow::words).collect(Collectors.joining(" "));
                    versions.computeIfAbsent(words, first -> new Version(document, notes, new ArrayList<>()))
                            .slugs()
                            .add(page.found().slug());
                });
    }

    /** The header block fails without a document, so a site without a header gets one with its name. */
    EdsDocument document(String siteName) {
        List<Section> standIn = type.equals(Component.HEADER)
                ? List.of(
                        new Section(List.of(Flow.Paragraph.of(Span.link(siteName, "/")))),
                        new Section(List.of()),
                        new Section(List.of()))
                : List.of(new Section(List.of(Flow.Paragraph.of(Span.text(siteName)))));
        return chosen().map(Version::document).orElse(new EdsDocument(standIn));
    }

    List<Warning> notes() {
        Optional<Version> chosen = chosen();
        if (chosen.isEmpty()) {
            return List.of(
                    new Warning("nav", "No page has a " + type + ", so this document holds only the site's name."));
        }
        List<String> others = versions.values().stream()
                .filter(version -> !version.equals(chosen.get()))
                .flatMap(version -> version.slugs().stream())
                .toList();
        List<Warning> notes = new ArrayList<>(chosen.get().notes());
        if (!others.isEmpty()) {
            notes.add(new Warning(
                    "nav",
                    "This is the " + type + " of " + chosen.get().slugs().get(0) + ". It has other words on "
                            + PlainText.count(others.size(), "page") + ": "
                            + others.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                            + (others.size() > MOST_NAMED ? " and more." : ".")));
        }
        return notes;
    }

    private Optional<Version> chosen() {
        return versions.values().stream()
                .max(Comparator.comparingInt(version -> version.slugs().size()));
    }
}
