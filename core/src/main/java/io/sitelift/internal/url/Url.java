package io.sitelift.internal.url;

import io.sitelift.internal.files.Fields;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/**
 * An address in its parts, each as it was written and empty where it is absent. Files and redirects must keep that
 * spelling, so only the question of which server it names goes to {@link HttpUrl}, which answers as a browser would.
 *
 * @param authority the host, with any user and port
 */
public record Url(String scheme, String authority, String path, String query, String fragment) {
    private static final Pattern PARTS =
            Pattern.compile("(?s)(?:([a-zA-Z][\\w+.-]*)://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?");
    private static final Pattern UNSAFE = Pattern.compile("%(?![0-9a-fA-F]{2})|[^\\w.~:/?#@!$&'()*+,;=%-]");
    private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9a-fA-F]{2})+");
    private static final Pattern LOOPBACK = Pattern.compile("(.+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern FOLDER_ENDING = Pattern.compile("(?i)/((index|default)\\.\\w+)?$");

    /** Any text has parts. */
    public static Url of(String address) {
        MatchResult parts = PARTS.matcher(address).results().findFirst().orElseThrow();
        return new Url(
                Fields.text(parts.group(1)),
                Fields.text(parts.group(2)),
                Fields.text(parts.group(3)),
                Fields.text(parts.group(4)),
                Fields.text(parts.group(5)));
    }

    /** Whether it is an http or https address with a host and a port that a browser could connect to. */
    public boolean isWeb() {
        return server().isPresent();
    }

    public boolean hasUser() {
        return authority.contains("@");
    }

    /** In lower case and in ASCII; empty for what is no web address. */
    public String host() {
        return server().map(Url::hostOf).orElse("");
    }

    /** The host without {@code www}. */
    public String site() {
        return host().replaceFirst("^www\\.", "");
    }

    /** The same with its port, unless that is one of the two usual ones. */
    public String siteAndPort() {
        int port = server().map(HttpUrl::port).orElse(80);
        return site() + (port == 80 || port == 443 ? "" : ":" + port);
    }

    /** Scheme, host and any unusual port, as a browser compares them; empty for what is no web address. */
    public String origin() {
        return server().map(server -> server.scheme() + "://" + hostOf(server)
                        + (server.port() == HttpUrl.defaultPort(server.scheme()) ? "" : ":" + server.port()))
                .orElse("");
    }

    /** All before the path, as it was written. */
    public String root() {
        return scheme.isEmpty() ? "" : scheme + "://" + authority;
    }

    public boolean isLoopback() {
        return LOOPBACK.matcher(host()).matches();
    }

    public boolean isOnSiteOf(String other) {
        return site().equals(of(other).site());
    }

    /** Whether both name one page, whatever their queries. */
    public boolean isAtPlaceOf(String other) {
        return isOnSiteOf(other) && place().equals(of(other).place());
    }

    /** The path without an index file's name or a final slash: empty for a home page. */
    public String place() {
        return FOLDER_ENDING.matcher(path).replaceFirst("");
    }

    /** The same for {@code /about}, {@code /about/} and {@code /about/index.html}, which are one page. */
    public String pageKey() {
        return (isWeb() ? origin() + place() : root() + path)
                + (query.isEmpty() ? "" : "?" + query)
                + (fragment.isEmpty() ? "" : "#" + fragment);
    }

    /** For messages: a query or a path's parameter may hold a token. */
    public String withoutQuery() {
        return root() + path.replaceFirst("(?s);.*", "");
    }

    /** The last step of the path, decoded. */
    public String fileName() {
        return decoded(path.replaceFirst("/+$", "").replaceFirst("(?s).*/", ""));
    }

    /** In lower case; empty where the name has none. */
    public String extension() {
        String name = fileName();
        return !path.endsWith("/") && name.matches("(?s).+\\.[A-Za-z0-9]{1,5}")
                ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
                : "";
    }

    /** The path as a browser asks for it. */
    public String escapedPath() {
        return path.isEmpty() ? "/" : UNSAFE.matcher(path).replaceAll(odd -> escaped(odd.group()));
    }

    /** With its percent escapes undone. A stray percent sign stays. */
    public static String decoded(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
    }

    /** The same address, escaped so that a strict parser takes it. */
    public static String strict(String address) {
        String escaped = UNSAFE.matcher(address).replaceAll(odd -> escaped(odd.group()));
        int fragmentStart = escaped.indexOf('#') + 1;
        String withOneHash = escaped.substring(0, fragmentStart)
                + escaped.substring(fragmentStart).replace("#", "%23");
        return Stream.of(address, withOneHash).filter(Url::isStrict).findFirst().orElseGet(() -> escaped(withOneHash));
    }

    /** A text as one step of a path. */
    public static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static boolean isStrict(String address) {
        try {
            new URI(address);
            return true;
        } catch (URISyntaxException lenient) {
            return false;
        }
    }

    /** A browser takes a backslash for the start of the path, so the host would not be the one that it seems. */
    private Optional<HttpUrl> server() {
        boolean plain = !authority.isEmpty() && !authority.contains("\\");
        return plain ? Optional.ofNullable(HttpUrl.parse(root() + "/")) : Optional.empty();
    }

    private static String hostOf(HttpUrl server) {
        return server.host().contains(":") ? "[" + server.host() + "]" : server.host();
    }
}
