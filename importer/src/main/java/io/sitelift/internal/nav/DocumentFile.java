package io.sitelift.internal.nav;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A document's file in an import's folder.
 *
 * @param path the document's path on the site
 * @param ending .plain.html, .html or .docx
 */
public record DocumentFile(String path, String ending) {
    private static final String FORMAT_FOLDER = "(?:(?:html|da|docx)/)?";
    private static final Pattern NAME = Pattern.compile(FORMAT_FOLDER + "(.*?)(\\.plain\\.html|\\.html|\\.docx)");

    /** {@code name} is relative to the folder. Empty for a picture, a sheet or another file. */
    public static Optional<DocumentFile> named(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new DocumentFile(("/" + parts.group(1)).replaceFirst("/index$", "/"), parts.group(2)))
                : Optional.empty();
    }

    /** The path on the site of any other file. */
    public static String pathOfOther(String name) {
        return "/" + name.replaceFirst(FORMAT_FOLDER, "");
    }
}
