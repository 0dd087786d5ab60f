package io.sitelift.internal.model;

/**
 * The content of error.json, which exists only while a page's last attempt has failed.
 *
 * @param recorded whether the visit succeeded, and what came after it failed
 */
public record PageError(String url, String code, String message, boolean recorded) {
    public PageError(String url, String code, String message) {
        this(url, code, message, false);
    }
}
