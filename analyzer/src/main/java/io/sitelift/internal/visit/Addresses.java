package io.sitelift.internal.visit;

import io.sitelift.internal.error.SiteliftException;
import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads addresses as leniently as a browser does, where {@link URI} would refuse a space or an underscore. */
public final class Addresses {
    private static final Pattern PARTS = Pattern.compile(
            "(?is)(https?)://([^/?#\\\\]*@)?(\\[[0-9a-f:.]+]|[^\\s/?#:@\\\\\\[\\]<>%]+)(?::(\\d{1,5}))?([/?#].*)?");
    private static final Pattern LOOPBACK = Pattern.compile("(.+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final int HIGHEST_PORT = 65_535;

    private Addresses() {}

    public static boolean isWeb(String url) {
        Matcher parts = PARTS.matcher(url);
        return parts.matches() && (parts.group(4) == null || Integer.parseInt(parts.group(4)) <= HIGHEST_PORT);
    }

    /** Refuses what a person gave as a page's address, unless it is one. */
    public static String require(String url) {
        if (!part(url, 2).isEmpty()) {
            throw SiteliftException.badInput("An address may not hold a user name or a password, since reports show it."
                    + " Put them under browser.basicAuth in site-config.json.");
        }
        if (!isWeb(url)) {
            throw SiteliftException.badInput(
                    "\"" + url + "\" is not a web address. Give one such as https://www.example.com/.");
        }
        return url;
    }

    /** Scheme, host and any unusual port, in lower case; empty for what is no web address. */
    public static String origin(String url) {
        if (!isWeb(url)) {
            return "";
        }
        String scheme = part(url, 1).toLowerCase(Locale.ROOT);
        String port = part(url, 4);
        boolean usual = port.isEmpty() || port.equals(scheme.equals("https") ? "443" : "80");
        return scheme + "://" + host(url) + (usual ? "" : ":" + port);
    }

    public static String host(String url) {
        return part(url, 3).toLowerCase(Locale.ROOT);
    }

    /** Without query, fragment, an index file's name or a final slash: empty for a home page. */
    public static String path(String url) {
        return part(url, 5).replaceFirst("(?s)[?#].*", "").replaceFirst("(?i)/((index|default)\\.\\w+)?$", "");
    }

    /** The same for {@code /about}, {@code /about/} and {@code /about/index.html}, which are one page. */
    public static String pageKey(String url) {
        return isWeb(url) ? origin(url) + path(url) + part(url, 5).replaceFirst("^[^?#]*", "") : url;
    }

    static boolean isLoopback(String url) {
        return LOOPBACK.matcher(host(url)).matches();
    }

    public static boolean sameSite(String one, String other) {
        return host(one).replaceFirst("^www\\.", "").equals(host(other).replaceFirst("^www\\.", ""));
    }

    public static boolean samePlace(String one, String other) {
        return sameSite(one, other) && path(one).equals(path(other));
    }

    /** For messages: a query may hold a token. */
    public static String withoutQuery(String url) {
        return url.replaceFirst("(?s)[?#;].*", "");
    }

    private static String part(String url, int group) {
        Matcher parts = PARTS.matcher(url);
        return parts.matches() ? Objects.requireNonNullElse(parts.group(group), "") : "";
    }
}
