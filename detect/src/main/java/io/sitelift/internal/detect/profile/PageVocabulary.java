package io.sitelift.internal.detect.profile;

import io.sitelift.internal.files.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * The tags and attribute values that a page has. A selector is tried on every element, and most of the profiles' ask for
 * a name that is nowhere on the page.
 */
public final class PageVocabulary {
    private static final String TAG = "";
    private static final String ATTRIBUTE_TEST = "\\[(?<attribute>[\\w-]+)(?:[$^*]?=(?<value>[\\w./-]+))?]";
    private static final String NAME = "(?<sign>[.#]?)(?<name>[\\w-]+)";
    /** It ends at the first pseudo-class or rarer syntax, since what {@code :not()} asks for need not be there. */
    private static final Pattern NEXT_NEED = Pattern.compile("\\G[\\s>+~]*(?:" + ATTRIBUTE_TEST + "|" + NAME + ")");

    /** A comma or a bracket may be quoted or escaped. */
    private static final Pattern UNSPLITTABLE = Pattern.compile("['\"]|\\\\[^sdw]");

    private static final Map<String, List<Alternative>> PARSED = new ConcurrentHashMap<>();

    /** Each attribute's values, in lower case and run together. */
    private final Map<String, String> values = new HashMap<>();

    private record Need(String attribute, String text) {}

    private record Alternative(String selector, List<Need> needs) {}

    public PageVocabulary(Document page) {
        Map<String, Set<String>> found = new HashMap<>();
        for (Element element : page.getAllElements()) {
            found.computeIfAbsent(TAG, first -> new HashSet<>()).add(element.normalName());
            for (Attribute attribute : element.attributes()) {
                found.computeIfAbsent(lower(attribute.getKey()), first -> new HashSet<>())
                        .add(attribute.getValue());
            }
        }
        found.forEach((attribute, all) -> values.put(attribute, lower(String.join(" ", all))));
    }

    /** The selector without its alternatives that cannot match; empty if none can. */
    public Optional<String> narrowed(String selector) {
        String possible = PARSED.computeIfAbsent(selector, PageVocabulary::alternatives).stream()
                .filter(alternative -> alternative.needs().stream().allMatch(this::has))
                .map(Alternative::selector)
                .collect(Collectors.joining(","));
        return Optional.of(possible).filter(left -> !left.isBlank());
    }

    private boolean has(Need need) {
        String all = values.get(need.attribute());
        return all != null && all.contains(need.text());
    }

    private static List<Alternative> alternatives(String selector) {
        if (UNSPLITTABLE.matcher(selector).find()) {
            return List.of(new Alternative(selector, List.of()));
        }
        List<Alternative> alternatives = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= selector.length(); i++) {
            char next = i < selector.length() ? selector.charAt(i) : ',';
            depth += "([".indexOf(next) >= 0 ? 1 : ")]".indexOf(next) >= 0 ? -1 : 0;
            if (next == ',' && (depth == 0 || i == selector.length())) {
                alternatives.add(alternative(selector.substring(start, i)));
                start = i + 1;
            }
        }
        return alternatives;
    }

    private static Alternative alternative(String selector) {
        List<Need> needs = new ArrayList<>();
        Matcher next = NEXT_NEED.matcher(lower(selector));
        while (next.find()) {
            if (next.group("attribute") != null) {
                needs.add(new Need(next.group("attribute"), Fields.text(next.group("value"))));
            } else {
                needs.add(new Need(
                        Map.of(".", "class", "#", "id").getOrDefault(next.group("sign"), TAG), next.group("name")));
            }
        }
        return new Alternative(selector, needs);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
