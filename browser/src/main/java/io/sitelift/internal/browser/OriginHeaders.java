package io.sitelift.internal.browser;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Adds the project's headers to requests for its own origins. Playwright's ways of doing so carry headers along a
 * redirect to any host; DevTools asks again at each hop.
 */
final class OriginHeaders {
    private OriginHeaders() {}

    static void apply(Page page, BrowserSettings settings) {
        if (settings.headers().isEmpty() || settings.origins().isEmpty()) {
            return;
        }
        CDPSession session = page.context().newCDPSession(page);
        session.on(
                "Fetch.requestPaused",
                paused -> Commands.answer(
                        session,
                        "Fetch.continueRequest",
                        Map.of(
                                "requestId", paused.get("requestId"),
                                "headers",
                                        merged(
                                                paused.getAsJsonObject("request")
                                                        .getAsJsonObject("headers"),
                                                settings.headers()))));
        Commands.send(
                session,
                "Fetch.enable",
                Map.of(
                        "patterns",
                        settings.origins().stream()
                                .map(origin -> Map.of("urlPattern", origin + "/*"))
                                .toList()));
    }

    private static List<Map<String, String>> merged(JsonObject own, Map<String, String> added) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        own.asMap().forEach((name, value) -> headers.put(name, value.getAsString()));
        headers.putAll(added);
        return headers.entrySet().stream()
                .map(header -> Map.of("name", header.getKey(), "value", header.getValue()))
                .toList();
    }
}
