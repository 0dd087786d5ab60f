package io.sitelift.internal.survey;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.Warning;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the reports need of one page. It holds no anatomy, so that thousands fit in memory.
 *
 * @param analysed whether it has a result, even a stale one
 * @param sequence its components in reading order
 * @param error why its last attempt failed
 */
public record PageSummary(
        String slug,
        String url,
        String title,
        @Nullable String template,
        State state,
        boolean analysed,
        boolean thumbnail,
        List<Pair> sequence,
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
