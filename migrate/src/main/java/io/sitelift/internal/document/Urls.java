package io.sitelift.internal.document;

import io.sitelift.internal.files.Fields;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Addresses as pages write them, which {@link URI} would often refuse. */
public final class Urls {
    private static final Pattern PARTS =
            Pattern.compile("(?s)(?:([a-zA-Z][\\w+.-]*)://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?");
    private static final Pattern UNSAFE = Pattern.compile("%(?![0-9a-fA-F]{2})|[^\\w.~:/?#@!$&'()*+,;=%-]");
    private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9a-fA-F]{2})+");

    private Urls() {}

    /** An address in its parts, each empty where it is absent. {@code host} has its port. */
    public record Parts(String scheme, String host, String path, String query, String fragment) {
        public boolean web() {
            return scheme.matches("(?i)https?");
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
    }

    public static Parts parts(String address) {
        MatchResult parts = PARTS.matcher(address).results().findFirst().orElseThrow();
        return new Parts(
                Fields.text(parts.group(1)),
                Fields.text(parts.group(2)),
                Fields.text(parts.group(3)),
                Fields.text(parts.group(4)),
                Fields.text(parts.group(5)));
    }

    /** With its percent escapes undone. A stray percent sign stays. */
    public static String decoded(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
    }

    /** The path as a browser asks for it. */
    public static String escapedPath(Parts address) {
        return address.path().isEmpty() ? "/" : UNSAFE.matcher(address.path()).replaceAll(odd -> escaped(odd.group()));
    }

    /** The same address, escaped so that a strict parser takes it. */
    public static String strict(String address) {
        try {
            return new URI(address).toString();
        } catch (URISyntaxException lenient) {
            String escaped = UNSAFE.matcher(address).replaceAll(odd -> escaped(odd.group()));
            int rest = escaped.indexOf('#') + 1;
            return orEscaped(
                    escaped.substring(0, rest) + escaped.substring(rest).replace("#", "%23"));
        }
    }

    private static String orEscaped(String address) {
        try {
            return new URI(address).toString();
        } catch (URISyntaxException hopeless) {
            return escaped(address);
        }
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
