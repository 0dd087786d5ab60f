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
 * @param skipped how many addresses were left out for each reason
 * @param failure why no page could be read; null if one could
 */
public record DiscoverySummary(
        int added,
        int listed,
        int found,
        int assets,
        Map<String, Integer> skipped,
        @Nullable String failure) {
    /** Sentences for the terminal. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Added " + PlainText.count(added, "page") + ". The project lists " + PlainText.number(listed)
                + (found > listed
                        ? " of the " + PlainText.number(found) + " found (" + PlainText.percent(listed, found)
                                + "%); --max-pages raises the limit."
                        : "."));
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
        if (skipped.containsKey(Ledger.ROBOTS)) {
            lines.add("robots.txt forbids some addresses. If the site is yours, --own-site includes them.");
        }
        return lines;
    }
}
