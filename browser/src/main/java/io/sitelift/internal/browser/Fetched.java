package io.sitelift.internal.browser;

/**
 * A file as the server sent it, with any transfer compression undone.
 *
 * @param truncated whether the file went on beyond the limit that was set for {@code body}
 */
@SuppressWarnings("ArrayRecordComponent") // Files are large, and are never compared.
public record Fetched(Answer answer, byte[] body, boolean truncated) {
    /** The address after redirects. */
    public String url() {
        return answer.url();
    }

    public int status() {
        return answer.status();
    }

    public String contentType() {
        return answer.header("content-type");
    }
}
