package io.sitelift.internal.discover;

import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a search for pages did.
 *
 * @param listed the pages in the project now
 * @param found the pages known to exist
 * @param complete false if the site may have more pages than were found
 * @param skipped how many addresses were left out for each reason
 * @param strays how many of a folder's files are no pages of the site
 * @param failure why no page could be read; null if one could
 */
public record DiscoverySummary(
        int added,
        int listed,
        int found,
        boolean complete,
        int assets,
        Map<String, Integer> skipped,
        int strays,
        @Nullable String failure) {
    /** Sentences for the terminal. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Added " + PlainText.count(added, "page") + ". The project lists " + share());
        if (assets > 0) {
            lines.add("Noted " + PlainText.count(assets, "download") + " in discovery.json.");
        }
        if (!skipped.isEmpty()) {
            lines.add("Left out, as discovery.json lists: "
                    + skipped.entrySet().stream()
                            .map(reason -> reason.getKey() + " " + PlainText.number(reason.getValue()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (strays > 0) {
            lines.add(
                    "Left out as strays, as discovery.json lists: " + PlainText.count(strays, "file")
                            + " that no page links to, without the site's title or menu. To add one: sitelift analyze-page /its/path");
        }
        if (skipped.containsKey(Ledger.ROBOTS)) {
            lines.add("robots.txt forbids some addresses. If the site is yours, --own-site includes them.");
        }
        return lines;
    }

    private String share() {
        if (found <= listed) {
            return PlainText.number(listed) + (complete ? "." : ", and the site may have more.");
        }
        return PlainText.number(listed)
                + (complete
                        ? " of the " + PlainText.number(found) + " found ("
                        : " of at least " + PlainText.number(found) + " (at most ")
                + PlainText.percent(listed, found) + "%); --max-pages raises the limit.";
    }
}
