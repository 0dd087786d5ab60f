package io.sitelift.internal.survey;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.Warning;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the reports need of one page. It holds no anatomy, so that thousands fit in memory.
 *
 * @param analysed whether it has a result, even a stale one
 * @param thumbnail the picture, in its folder, whose top shows the first screen
 * @param sequence its components in reading order
 * @param inner the {@link InnerTypes} of all its components
 * @param error why its last attempt failed
 */
public record PageSummary(
        String slug,
        String url,
        String title,
        @Nullable String template,
        State state,
        boolean analysed,
        @Nullable String thumbnail,
        List<Pair> sequence,
        List<String> inner,
        List<Finding> findings,
        List<Warning> warnings,
        @Nullable PageError error) {

    /** The worst page first. */
    static final Comparator<PageSummary> BY_DOUBT =
            Comparator.comparingDouble(PageSummary::doubt).reversed().thenComparing(PageSummary::slug);

    private static final Pattern ORIGIN = Pattern.compile("^[a-zA-Z][a-zA-Z0-9+.-]*://[^/?#]*");

    /** Where a page stands. */
    public enum State {
        DONE,
        PENDING,
        /** Its last attempt failed, and it has no result. */
        FAILED,
        /** Its result is from before a failed attempt or a change of address. */
        STALE;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How much the page needs a person's look: the sum of its findings' severities. */
    private double doubt() {
        return findings.stream().mapToDouble(Finding::severity).sum();
    }

    /** Its types in the order in which they first occur, without header and footer. */
    public List<String> outline() {
        return sequence.stream()
                .map(Pair::type)
                .filter(type -> !type.equals(Component.HEADER) && !type.equals(Component.FOOTER))
                .distinct()
                .toList();
    }

    /** The first of the pages that have the most common outline. */
    public static PageSummary typicalOf(List<PageSummary> pages) {
        Map<List<String>, List<PageSummary>> byOutline = pages.stream()
                .collect(Collectors.groupingBy(PageSummary::outline, LinkedHashMap::new, Collectors.toList()));
        return Collections.max(byOutline.values(), Comparator.comparingInt(List::size))
                .get(0);
    }

    public PageEntry entry() {
        return new PageEntry(slug, url, template);
    }

    /** Why it failed or is stale. */
    public PageError trouble() {
        return error != null
                ? error
                : new PageError(
                        url, "address-changed", "Its address has changed since it was analysed. Analyse it again.");
    }

    public String path() {
        return pathOf(url);
    }

    /** An address without scheme and host, as people read it. */
    public static String pathOf(String url) {
        String path = ORIGIN.matcher(url).replaceFirst("");
        try {
            path = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return path;
        }
        return path.isEmpty() ? "/" : path;
    }
}
