package io.sitelift.internal.visit;

import io.sitelift.internal.files.Json;
import java.util.List;
import java.util.Locale;

/** Regular expressions for what pages say in place of their content. They match {@link #plain} text. */
record Wording(
        List<String> notFound,
        List<String> serverFaults,
        List<String> apologies,
        List<String> loggedOut,
        List<String> logIn) {
    static final Wording SHIPPED = Json.resource(Wording.class, "wording.json", Wording.class);

    static String anyOf(List<String> phrases) {
        return "(" + String.join("|", phrases) + ")";
    }

    /** In lower case, with one space for each run of what is no letter or digit. */
    static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
    }

    /** One of the phrases, with any apologies before it. */
    String politely(List<String> phrases) {
        return "(" + anyOf(apologies) + " )*" + anyOf(phrases);
    }
}
