package io.sitelift.internal.start.list;

import java.util.regex.Pattern;

/**
 * A page as its list has it.
 *
 * @param place where in the file, for messages
 * @param slug empty where none is given, as {@code template} may be
 */
record ListEntry(String place, String address, String slug, String template) {
    private static final String PLAIN_START = "(https?://|\\.?/|www\\.).*";
    private static final String HOST = "[\\w-]+(\\.[\\w-]+)*\\.[a-z]{2,}(:\\d+)?";
    private static final Pattern ADDRESS = Pattern.compile("(?is)" + PLAIN_START + "|" + HOST + "([/?].*)?");

    static ListEntry of(String place, String address) {
        return new ListEntry(place, address, "", "");
    }

    /** Whether the text can only be an address or a path, which a bare word need not be. */
    static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches();
    }

    /** Without the spaces and invisible marks that copying leaves around a value. */
    static String trimmed(String text) {
        return text.replaceAll("[\\uFEFF\\u200b\\u200e\\u200f\\x1a]", "")
                .replace('\u00a0', ' ')
                .strip();
    }
}
