package io.sitelift.internal.survey;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pages' titles without the site's name, which most sites add to every one. */
final class Titles {
    private static final Pattern SEPARATOR = Pattern.compile("\\s+(?:[|–—·•»-]|::)\\s+");

    private final @Nullable String siteName;

    Titles(List<String> titles) {
        List<String> given =
                titles.stream().filter(title -> !title.isBlank()).distinct().toList();
        Map<String, Integer> ends = new LinkedHashMap<>();
        for (String title : given) {
            List<String> parts = List.of(SEPARATOR.split(title.strip(), -1));
            if (parts.size() > 1) {
                Stream.of(parts.get(parts.size() - 1), parts.get(0))
                        .distinct()
                        .forEach(end -> ends.merge(end, 1, Integer::sum));
            }
        }
        siteName = ends.entrySet().stream()
                .filter(end -> end.getValue() > 1 && end.getValue() * 2 > given.size())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    Optional<String> siteName() {
        return Optional.ofNullable(siteName);
    }

    /** A page without a title goes by its slug. */
    String shortTitle(PageSummary page) {
        String title = page.title().strip();
        if (siteName != null) {
            String name = Pattern.quote(siteName);
            title = title.replaceFirst(SEPARATOR.pattern() + name + "$|^" + name + SEPARATOR.pattern(), "");
        }
        return title.isBlank() ? page.slug() : title;
    }
}
