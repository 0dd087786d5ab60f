package io.sitelift.internal.browser;

import java.util.Map;

/**
 * A server's answer, without its body.
 *
 * @param url the address after redirects
 * @param headers by lower-case name
 */
public record Answer(String url, int status, Map<String, String> headers) {
    /** Empty if the server sent none of this name. */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }
}
