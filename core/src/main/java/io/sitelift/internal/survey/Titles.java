package io.sitelift.internal.survey;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pages' titles without the site's name, which most sites add to every one. */
final class Titles {
    private static final Pattern SEPARATOR = Pattern.compile("\\s+(?:[|–—·•»-]|::)\\s+");

    private final @Nullable String siteName;
    private final @Nullable Pattern withSiteName;

    private final Set<String> shared = new HashSet<>();

    Titles(List<String> titles) {
        Set<String> seen = new HashSet<>();
        titles.stream().filter(title -> !seen.add(title)).forEach(shared::add);
        List<String> given =
                titles.stream().filter(title -> !title.isBlank()).distinct().toList();
        Map<String, Integer> ends = new LinkedHashMap<>();
        for (String title : given) {
            List<String> parts = parts(title);

            Stream.of(parts.get(parts.size() - 1), parts.get(0))
                    .distinct()
                    .forEach(end -> ends.merge(end, 1, Integer::sum));
        }
        siteName = ends.entrySet().stream()
                .filter(end -> end.getValue() > 1 && end.getValue() * 2 > given.size())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        withSiteName = siteName == null
                ? null
                : Pattern.compile(SEPARATOR.pattern() + Pattern.quote(siteName) + "$|^" + Pattern.quote(siteName)
                        + SEPARATOR.pattern());
    }

    static List<String> parts(String title) {
        return List.of(SEPARATOR.split(title.strip(), -1));
    }

    Optional<String> siteName() {
        return Optional.ofNullable(siteName);
    }

    boolean isShared(PageSummary page) {
        return shared.contains(page.title());
    }

    /** A page without a title goes by its slug. */
    String shortTitle(PageSummary page) {
        String title = page.title().strip();
        if (withSiteName != null) {
            title = withSiteName.matcher(title).replaceFirst("");
        }
        return title.isBlank() ? page.slug() : title;
    }
}
