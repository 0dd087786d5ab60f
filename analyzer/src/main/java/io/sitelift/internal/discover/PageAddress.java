package io.sitelift.internal.discover;

import crawlercommons.filters.basic.BasicURLNormalizer;
import io.sitelift.internal.files.Fields;
import java.net.IDN;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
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
    private static final Pattern PARTS =
            Pattern.compile("(?is)(https?://(\\[[^]]+]|[^/?#:@]+)(:\\d+)?)(/[^?#]*)?(?:\\?([^#]*))?(?:#.*)?");
    private static final Pattern SESSION = Pattern.compile("(?i);jsessionid=[^/]*");
    private static final Pattern INDEX = Pattern.compile("(?i)/(index|default)\\.(s?html?|php|aspx?|jsp|cfm)$");

    /** Empty for anything but an http or https address of sane length without a user name. */
    static Optional<PageAddress> of(String url) {
        Matcher parts = PARTS.matcher(url.strip());
        if (url.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        String port = Fields.text(parts.group(3)).replaceFirst("^:(80|443)$", "");
        String site = asciiHost(parts.group(2)).replaceFirst("^www\\.", "") + port;
        String path =
                SESSION.matcher(Objects.requireNonNullElse(parts.group(4), "/")).replaceAll("");
        List<String> query = Arrays.stream(Fields.text(parts.group(5)).split("&"))
                .filter(parameter -> !parameter.isEmpty() && !LinkRules.TRACKING.test(nameOf(parameter)))
                .toList();
        String sorted =
                query.stream().map(PageAddress::escaped).distinct().sorted().collect(Collectors.joining("&"));
        return Optional.of(new PageAddress(
                parts.group(1), site, path, query, site + "/" + String.join("/", segments(path)) + "?" + sorted));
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

    private static String asciiHost(String host) {
        try {
            return IDN.toASCII(host).toLowerCase(Locale.ROOT);
        } catch (IllegalArgumentException notAName) {
            return host;
        }
    }
}
