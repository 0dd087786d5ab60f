package io.sitelift.internal.discover;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells the addresses that a site makes without end, as calendars and facets do. A series of such addresses is followed
 * while its pages bring something new, and given up after a few that do not.
 */
final class Traps {
    private static final int DEEPEST_PATH = 15;
    private static final int MOST_REPEATS_OF_A_NAME = 2;
    private static final int MOST_PARAMETERS = 2;
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
    private static final Pattern DATE =
            Pattern.compile("(?i)(?<!\\d)[12]\\d{3}[/-](\\d{1,2}|w\\d{1,2}|" + MONTH + ")([/-]\\d{1,2})?(\\.\\w+)?$");
    private static final Pattern COUNTING = Pattern.compile("(?i)\\P{L}+|\\b(" + MONTH + "|\\w+day)\\b");

    private final Map<String, Series> suspects = new HashMap<>();
    private final Set<String> trusted = new HashSet<>();
    private final Map<Series, Integer> barren = new HashMap<>();
    private final Map<Series, Set<String>> titles = new HashMap<>();

    private enum Kind {
        CALENDAR(3),
        FACET(3),
        /** Linked only from its own kind, as the pages of a long list are. */
        CHAIN(10);

        private final int mostBarren;

        Kind(int mostBarren) {
            this.mostBarren = mostBarren;
        }
    }

    private record Series(Kind kind, String stem) {}

    /** A relative link on a page that answers at any depth makes such paths. */
    static boolean isRunaway(PageAddress address) {
        List<String> segments = address.segments();
        return segments.size() > DEEPEST_PATH
                || segments.stream()
                        .anyMatch(name -> !name.matches("\\d+|\\w\\w")
                                && Collections.frequency(segments, name) > MOST_REPEATS_OF_A_NAME);
    }

    /** Notes how an address was found: by a link on {@code from}, or, without one, in a sitemap or the project. */
    void note(PageAddress address, @Nullable PageAddress from) {
        Optional<Series> series = from == null ? Optional.empty() : series(address, from);
        if (series.isEmpty()) {
            trusted.add(address.key());
            suspects.remove(address.key());
        } else if (!trusted.contains(address.key())) {
            suspects.putIfAbsent(address.key(), series.get());
        }
    }

    boolean isSuspect(PageAddress address) {
        return suspects.containsKey(address.key());
    }

    boolean isGivenUp(PageAddress address) {
        Series series = suspects.get(address.key());
        return series != null && barren.getOrDefault(series, 0) >= series.kind().mostBarren;
    }

    /** {@code ledOn} says whether the page linked to a new address that is not suspect. */
    void visited(PageAddress address, String title, boolean ledOn) {
        Series series = suspects.get(address.key());
        if (series != null) {
            Set<String> seen = titles.computeIfAbsent(series, unused -> new HashSet<>());
            boolean newTitle = series.kind() != Kind.FACET
                    && seen.add(COUNTING.matcher(title).replaceAll(""));
            barren.merge(series, ledOn || newTitle ? 0 : 1, Integer::sum);
        }
    }

    private static Optional<Series> series(PageAddress address, PageAddress from) {
        List<String> parameters = address.parameters();
        List<String> segments = address.segments();
        String path = String.join("/", segments);
        Matcher date = DATE.matcher(path);
        if (date.find()) {
            return Optional.of(new Series(Kind.CALENDAR, path.substring(0, date.start())));
        }
        if (parameters.stream().anyMatch(LinkRules.CALENDAR)
                || address.query().stream().anyMatch(DATE.asPredicate())) {
            return Optional.of(new Series(Kind.CALENDAR, shape(address)));
        }
        List<String> facets = segments.stream().filter(LinkRules.FACET).toList();
        if (facets.size() > 1) {
            return Optional.of(new Series(
                    Kind.FACET, String.join("/", segments.subList(0, segments.indexOf(facets.get(0))))));
        }
        boolean identified = parameters.stream().anyMatch(LinkRules.IDENTIFYING);
        boolean sibling = shape(address).equals(shape(from)) && !address.key().equals(from.key());
        boolean narrowed = parameters.size() > MOST_PARAMETERS
                || (sibling
                        && !from.query().isEmpty()
                        && address.query().size() > from.query().size());
        if (parameters.stream().anyMatch(LinkRules.FACET) || (narrowed && !identified)) {
            return Optional.of(new Series(Kind.FACET, shape(address)));
        }
        boolean chained = sibling
                && !identified
                && from.query().isEmpty() == address.query().isEmpty();
        return chained || address.key().equals(from.key())
                ? Optional.of(new Series(Kind.CHAIN, shape(address)))
                : Optional.empty();
    }

    private static String shape(PageAddress address) {
        return address.segments().stream()
                .map(name -> name.matches("-?\\d+") ? "0" : name)
                .collect(Collectors.joining("/"));
    }
}
