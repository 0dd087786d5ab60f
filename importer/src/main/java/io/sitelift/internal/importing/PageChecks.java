package io.sitelift.internal.importing;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what is amiss with a page as a whole. */
final class PageChecks {
    private static final int MOST_NAMED = 3;

    private final Map<String, List<String>> pathsByTitle = new HashMap<>();

    /** Every page is made known before any is checked. */
    void add(String path, EdsDocument document) {
        document.setting("title")
                .ifPresent(title -> pathsByTitle
                        .computeIfAbsent(title, first -> new ArrayList<>())
                        .add(path));
    }

    /** {@code whole} is the page's document, followed by its fragments. */
    List<Warning> notes(String path, List<EdsDocument> whole) {
        EdsDocument page = whole.get(0);
        List<Warning> notes = new ArrayList<>();
        if (page.flows().findAny().isEmpty()) {
            notes.add(
                    new Warning(
                            "empty",
                            "The document has no content. Look at the page's review: fill it by hand, or take the page out of the project."));
        } else {
            mainHeading(whole).ifPresent(notes::add);
        }
        title(path, page).ifPresent(notes::add);
        if (page.rightToLeft()) {
            notes.add(
                    new Warning(
                            "direction",
                            "The page runs from right to left. EDS delivers its language and no direction, so set dir=\"rtl\" on the html element in scripts.js."));
        }
        return notes;
    }

    private static Optional<Warning> mainHeading(List<EdsDocument> whole) {
        List<String> headings = HeadingIds.headings(whole.stream().flatMap(EdsDocument::flows))
                .filter(heading -> heading.level() == 1)
                .map(heading -> "“" + PlainText.shortened(heading.words(), 40) + "”")
                .toList();
        if (headings.size() == 1) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "h1",
                headings.isEmpty()
                        ? "The page has no h1. Make its title a Heading 1."
                        : "The page has " + headings.size() + " h1 headings: " + some(headings)
                                + ". Keep one, and make the others Heading 2."));
    }

    private Optional<Warning> title(String path, EdsDocument page) {
        Optional<String> title = page.setting("title");
        if (title.isEmpty()) {
            return Optional.of(new Warning("title", "The page has no title. Add one to its Metadata."));
        }
        List<String> others = new ArrayList<>(pathsByTitle.getOrDefault(title.get(), List.of()));
        others.remove(path);
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "title",
                        "It shares its title, “" + PlainText.shortened(title.get(), 60) + "”, with " + some(others)
                                + ". Give each its own in the Metadata."));
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                + (names.size() > MOST_NAMED ? " and " + PlainText.number(names.size() - MOST_NAMED) + " more" : "");
    }
}
