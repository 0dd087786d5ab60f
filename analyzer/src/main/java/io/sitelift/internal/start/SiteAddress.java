package io.sitelift.internal.start;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.prompt.PlainText;
import java.net.IDN;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Web addresses as people type them. */
public final class SiteAddress {
    private static final Pattern SCHEME = Pattern.compile("(?i)^[a-z][a-z0-9+.-]*:(?!\\d+(?:[/?#]|$))");
    private static final Pattern PARTS =
            Pattern.compile("(?is)(https?)://([^/?#]*@)?(\\[[0-9a-f:]+]|[^/?#:]+)(?::(\\d{1,5}))?([/?#].*)?");
    private static final Pattern LOCAL = Pattern.compile("(?i)(localhost|[\\d.]+|\\[[0-9a-f:]+])(:\\d+)?([/?#].*)?");
    private static final int HIGHEST_PORT = 65535;

    private SiteAddress() {}

    /** The address as typed, with a scheme added where it has none: http for this machine or a bare IP, else https. */
    public static String parse(String typed) {
        String text = typed.strip();
        if (!SCHEME.matcher(text).find()) {
            text = text.replaceFirst("^//", "");
            text = (LOCAL.matcher(text).matches() ? "http://" : "https://") + text;
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()
                || !isHost(parts.group(3))
                || (parts.group(4) != null && Integer.parseInt(parts.group(4)) > HIGHEST_PORT)) {
            throw SiteliftException.badInput("\"" + PlainText.shortened(typed.replaceFirst("//[^/]*@", "//"), 200)
                    + "\" is not a web address. Write it like https://www.example.com/");
        }
        if (parts.group(2) != null) {
            throw SiteliftException.badInput(
                    "The address of " + parts.group(3)
                            + " holds a user name, which would end up in reports. Leave it out, and put the login in site-config.json.");
        }
        return text;
    }

    /** Scheme, host and port of an address that {@link #parse} returned. */
    public static String origin(String url) {
        return url.replaceFirst("(?s)^([^:]+://[^/?#]+).*", "$1");
    }

    /** The host without {@code www}. */
    static String host(String url) {
        return origin(url)
                .replaceFirst("(?i)^[^:]+://(www\\.)?", "")
                .replaceFirst(":\\d+$", "")
                .toLowerCase(Locale.ROOT);
    }

    /** A page given by its whole address, by its address without the scheme, or by its path on the site. */
    public static String page(String typed, String site) {
        String text = typed.strip();
        String first = text.split("[/?#]", 2)[0].replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT);
        if (SCHEME.matcher(text).find()) {
            return parse(text);
        }
        if (text.startsWith("//") || first.startsWith("www.") || first.equals(host(site))) {
            return parse(site.substring(0, site.indexOf(':')) + "://" + text.replaceFirst("^//", ""));
        }
        if (text.startsWith("/")) {
            return origin(site) + text;
        }
        // People leave the slash off a folder's address, so only a name with an ending is taken for a file.
        String path = site.substring(origin(site).length()).replaceFirst("(?s)[?#].*", "");
        String folder = path.replaceFirst("/[^/]*\\.\\w+$|/$", "");
        return origin(site) + folder + "/" + text.replaceFirst("^\\./", "");
    }

    private static boolean isHost(String host) {
        try {
            return host.startsWith("[") || IDN.toASCII(host).matches("\\w[\\w-]*(\\.\\w[\\w-]*)*\\.?");
        } catch (IllegalArgumentException notAName) {
            return false;
        }
    }
}
