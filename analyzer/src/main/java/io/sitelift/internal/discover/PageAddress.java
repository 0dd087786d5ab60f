package io.sitelift.internal.discover;

import crawlercommons.filters.basic.BasicURLNormalizer;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A web address without its fragment, session and tracking parameters.
 *
 * @param site the host without {@code www}, and any unusual port
 * @param query each parameter as {@code name=value}
 * @param key the same for every way of writing one page's address
 */
record PageAddress(String origin, String site, String path, List<String> query, String key) {
    private static final int LONGEST = 2000;

    private static final Pattern SESSION = Pattern.compile("(?i);jsessionid=[^/]*");
    private static final Pattern INDEX = Pattern.compile("(?i)/(index|default)\\.(s?html?|php|aspx?|jsp|cfm)$");

    /** Empty for anything but an http or https address of sane length without a user name. */
    static Optional<PageAddress> of(String url) {
        Url parts = Url.of(url.strip());
        if (url.length() > LONGEST || !parts.isWeb() || parts.hasUser()) {
            return Optional.empty();
        }
        String site = parts.siteAndPort();
        String path =
                SESSION.matcher(parts.path().isEmpty() ? "/" : parts.path()).replaceAll("");
        List<String> query = Arrays.stream(parts.query().split("&"))
                .filter(parameter -> !parameter.isEmpty() && !LinkRules.TRACKING.test(nameOf(parameter)))
                .toList();
        String sorted =
                query.stream().map(PageAddress::escaped).distinct().sorted().collect(Collectors.joining("&"));
        return Optional.of(new PageAddress(
                parts.root(), site, path, query, site + "/" + String.join("/", segments(path)) + "?" + sorted));
    }

    String url() {
        return origin + path + (query.isEmpty() ? "" : "?" + String.join("&", query));
    }

    /** The path's names, without a final index file. */
    List<String> segments() {
        return segments(path);
    }

    List<String> parameters() {
        return query.stream().map(PageAddress::nameOf).distinct().sorted().toList();
    }

    private static List<String> segments(String path) {
        List<String> segments = new ArrayList<>();
        for (String name : INDEX.matcher(escaped(path)).replaceFirst("").split("/", -1)) {
            if (name.equals("..") && !segments.isEmpty()) {
                segments.remove(segments.size() - 1);
            } else if (!name.matches("\\.{0,2}")) {
                segments.add(name);
            }
        }
        return segments;
    }

    private static String escaped(String text) {
        return BasicURLNormalizer.escapePath(BasicURLNormalizer.unescapePath(text));
    }

    private static String nameOf(String parameter) {
        return parameter.split("=", 2)[0];
    }
}
