package io.sitelift.internal.landing.figma;

import io.sitelift.internal.error.SiteliftException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A link to a Figma file.
 *
 * @param key the file's key, or its branch's
 * @param node the id of the linked node; empty if there is none
 */
public record FigmaAddress(String url, String key, String node, boolean prototype) {
    private static final Pattern LINK =
            Pattern.compile("(?i)https?://[^/]+/(\\w+)/(\\w+)(?:/branch/(\\w+))?([/?#].*)?");
    private static final Pattern NODE = Pattern.compile("[?&]node-id=([^&#]+)");

    /** Whether the address is Figma's, or that of the server that stands in for its API. */
    public static boolean isFigma(String url, String api) {
        return url.matches("(?i)https?://([\\w-]+\\.)*figma\\.com(/.*)?")
                || url.matches(Pattern.quote(api) + "/(design|file|proto|board)/.*");
    }

    public static FigmaAddress of(String url) {
        Matcher link = LINK.matcher(url);
        if (!link.matches() || !link.group(1).matches("design|file|proto")) {
            throw SiteliftException.badInput(
                    "This is not the link of a Figma design. In Figma, select the page's frame and choose Copy link to selection.");
        }
        Matcher node = NODE.matcher(url);
        return new FigmaAddress(
                url,
                Objects.requireNonNullElse(link.group(3), link.group(2)),
                node.find() ? nodeId(node.group(1)) : "",
                link.group(1).equals("proto"));
    }

    /** An id as links write it, in the API's form. */
    public static String nodeId(String typed) {
        return URLDecoder.decode(typed.replaceAll("%(?!\\p{XDigit}{2})", ""), StandardCharsets.UTF_8)
                .replace('-', ':');
    }
}
