package io.sitelift.internal.browser;

import io.sitelift.internal.config.Viewport;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a browser presents itself.
 *
 * @param headers sent to {@code origins} and nowhere else
 * @param origins each a scheme, a host and any port, without a final slash
 * @param notices told when a browser has to be installed
 */
public record BrowserSettings(
        Viewport viewport,
        boolean headed,
        @Nullable String userAgent,
        @Nullable String locale,
        @Nullable Proxy proxy,
        boolean acceptInvalidCertificates,
        Map<String, String> headers,
        Set<String> origins,
        Consumer<String> notices) {

    /** A headless browser with nothing added. */
    public static BrowserSettings plain() {
        return new BrowserSettings(
                Viewport.DEFAULT, false, null, null, null, false, Map.of(), Set.of(), System.err::println);
    }

    public BrowserSettings visible() {
        return new BrowserSettings(
                viewport, true, userAgent, locale, proxy, acceptInvalidCertificates, headers, origins, notices);
    }

    @Override
    public String toString() {
        return "BrowserSettings[hidden]";
    }

    /** A proxy server. {@code bypass} lists, with commas, the hosts that are reached directly. */
    public record Proxy(
            String server,
            @Nullable String username,
            @Nullable String password,
            @Nullable String bypass) {
        @Override
        public String toString() {
            return "Proxy[hidden]";
        }
    }
}
