package io.sitelift.internal.config;

import io.sitelift.internal.files.Digests;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names for pages' folders: stable, safe on every file system, and never shared by two pages. */
public final class Slugs {
    public static final String RULE = "use up to 100 letters, digits, hyphens and underscores";

    private static final int LONGEST = 80;
    private static final int DIGEST_LENGTH = 6;
    private static final Pattern SAFE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_-]{0,99}");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");
    private static final Pattern ORIGIN = Pattern.compile("^[a-zA-Z][a-zA-Z0-9+.-]*://[^/?#]*");
    private static final Pattern PAGE_ENDING = Pattern.compile("(?i)\\.(s?html?|xhtml|php\\d?|aspx?|jsp|cfm)$");

    private Slugs() {}

    public static boolean isSafe(String slug) {
        return SAFE.matcher(slug).matches() && !WINDOWS_DEVICE.matcher(slug).matches();
    }

    /** The slug for a URL or path, given the lower-case slugs that other pages have. It ignores host and port. */
    public static String forUrl(String url, Set<String> taken) {
        String address = ORIGIN.matcher(url).replaceFirst("");
        String plain = readable(address);
        if (!taken.contains(plain)) {
            return plain;
        }
        String slug = withDigest(plain, address);
        for (int n = 2; taken.contains(slug); n++) {
            slug = withDigest(plain, address) + "-" + n;
        }
        return slug;
    }

    /** Any text as lower-case ASCII words joined by hyphens; empty if it has none. */
    public static String words(String text) {
        return withoutAccents(text).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** A file name for any text, such as a type that a person invented. Different texts get different names. */
    public static String fileName(String text) {
        String words = words(text);
        return words.equals(text) && isSafe(words) ? words : withDigest(words.isEmpty() ? "x" : words, text);
    }

    private static String readable(String address) {
        String[] pathAndQuery = address.replaceFirst("(?s)#(?![!/]).*", "").split("[?#]", 2);
        String path = PAGE_ENDING.matcher(decode(pathAndQuery[0])).replaceFirst("");
        String text = path.replaceFirst("(?i)(^|/)(index|default)/?$", "")
                + (pathAndQuery.length > 1 ? " " + decode(pathAndQuery[1]) : "");
        String words = words(text);
        boolean lostLetters = withoutAccents(text).codePoints().anyMatch(c -> c > 127 && Character.isLetter(c));
        if (lostLetters || words.length() > LONGEST) {
            return withDigest(words.isEmpty() ? "page" : words, text);
        }
        if (words.isEmpty()) {
            return "home";
        }
        return isSafe(words) ? words : words + "-page";
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
    }

    private static String withDigest(String words, String source) {
        String start = words.substring(0, Math.min(words.length(), LONGEST - DIGEST_LENGTH - 1))
                .replaceAll("-$", "");
        return start + "-" + Digests.of(source).substring(0, DIGEST_LENGTH);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return text;
        }
    }
}
