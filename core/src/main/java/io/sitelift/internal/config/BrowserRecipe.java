package io.sitelift.internal.config;

import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the browser presents itself to the site. Values stand here as typed, with {@code ${NAME}} not yet replaced.
 *
 * @param origins further origins, beside the site's own, that get the headers, the cookies and the basic login
 * @param pagesPerSecond the most pages asked of one host; null for the polite default
 */
public record BrowserRecipe(
        @Nullable String userAgent,
        @Nullable String locale,
        Map<String, String> headers,
        Map<String, String> cookies,
        Authentication.@Nullable Credentials basicAuth,
        List<String> origins,
        @Nullable Proxy proxy,
        boolean acceptInvalidCertificates,
        @Nullable Double pagesPerSecond) {

    static final BrowserRecipe NONE =
            new BrowserRecipe(null, null, Map.of(), Map.of(), null, List.of(), null, false, null);

    public BrowserRecipe {
        userAgent = Fields.blankToNull(userAgent);
        locale = Fields.blankToNull(locale);
        headers = Fields.map(headers);
        cookies = Fields.map(cookies);
        origins = Fields.list(origins);
        if (pagesPerSecond != null && pagesPerSecond <= 0) {
            throw new IllegalArgumentException("needs a pagesPerSecond above 0");
        }
    }

    @Override
    public String toString() {
        return "BrowserRecipe[hidden]";
    }

    /** A proxy server. {@code bypass} lists, with commas, the hosts that are reached directly. */
    public record Proxy(
            String server,
            @Nullable String username,
            @Nullable String password,
            @Nullable String bypass) {
        public Proxy {
            Fields.required(server, "server");
        }

        @Override
        public String toString() {
            return "Proxy[hidden]";
        }
    }
}
