package io.sitelift.internal.url;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.prompt.PlainText;
import java.util.regex.Pattern;

/** Web addresses as people type them. */
public final class SiteAddress {
    private static final Pattern SCHEME = Pattern.compile("(?i)^[a-z][a-z0-9+.-]*:(?!\\d+(?:[/?#]|$))");
    private static final Pattern HOST_NAME = Pattern.compile("\\[.*]|\\w[\\w-]*(\\.\\w[\\w-]*)*\\.?");
    private static final Pattern LOCAL = Pattern.compile("(?i)(localhost|[\\d.]+|\\[[0-9a-f:]+])(:\\d+)?([/?#].*)?");

    private SiteAddress() {}

    /** The address as typed, with a scheme added where it has none: http for this machine or a bare IP, else https. */
    public static String parse(String typed) {
        String text = typed.strip();
        if (!SCHEME.matcher(text).find()) {
            text = text.replaceFirst("^//", "");
            text = (LOCAL.matcher(text).matches() ? "http://" : "https://") + text;
        }
        Url url = Url.of(text);
        if (!HOST_NAME.matcher(url.host()).matches()) {
            throw SiteliftException.badInput("\"" + PlainText.shortened(typed.replaceFirst("//[^/]*@", "//"), 200)
                    + "\" is not a web address. Write it like https://www.example.com/");
        }
        if (url.hasUser()) {
            throw SiteliftException.badInput(
                    "The address of " + url.host()
                            + " holds a user name, which would end up in reports. Leave it out, and put the login in site-config.json.");
        }
        return text;
    }

    /** Refuses what a person gave as a page's whole address, unless it is one. */
    public static String require(String url) {
        if (Url.of(url).hasUser()) {
            throw SiteliftException.badInput("An address may not hold a user name or a password, since reports show it."
                    + " Put them under browser.basicAuth in site-config.json.");
        }
        if (!Url.of(url).isWeb()) {
            throw SiteliftException.badInput(
                    "\"" + url + "\" is not a web address. Give one such as https://www.example.com/.");
        }
        return url;
    }

    /** A page given by its whole address, by its address without the scheme, or by its path on the site. */
    public static String page(String typed, String site) {
        String text = typed.strip();
        Url base = Url.of(site);
        String first = Url.of("http://" + text).host();
        if (SCHEME.matcher(text).find()) {
            return parse(text);
        }
        if (text.startsWith("//") || first.startsWith("www.") || first.equals(base.site())) {
            return parse(base.scheme() + "://" + text.replaceFirst("^//", ""));
        }
        if (text.startsWith("/")) {
            return base.root() + text;
        }
        // People leave the slash off a folder's address, so only a name with an ending is taken for a file.
        String folder = base.path().replaceFirst("/[^/]*\\.\\w+$|/$", "");
        return base.root() + folder + "/" + text.replaceFirst("^\\./", "");
    }
}
