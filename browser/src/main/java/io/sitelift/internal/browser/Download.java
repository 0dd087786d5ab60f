package io.sitelift.internal.browser;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fetches one file by navigating to it and taking the body before the browser shows or saves it. */
final class Download {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final CDPSession session;
    private final int maxBytes;
    private @Nullable Fetched fetched;

    Download(Page page, int maxBytes) {
        this.session = page.context().newCDPSession(page);
        this.maxBytes = maxBytes;
    }

    Fetched of(String url) {
        session.on("Fetch.requestPaused", this::answered);
        Commands.send(
                session,
                "Fetch.enable",
                Map.of("patterns", List.of(Map.of("resourceType", "Document", "requestStage", "Response"))));
        JsonObject outcome = Commands.send(session, "Page.navigate", Map.of("url", url));
        session.detach();
        if (fetched == null) {
            throw new BrowserException(BrowserException.Kind.NETWORK, String.valueOf(outcome.get("errorText")), null);
        }
        return fetched;
    }

    private void answered(JsonObject paused) {
        JsonElement request = paused.get("requestId");
        Map<String, String> headers = headers(paused);
        int status = paused.has("responseStatusCode")
                ? paused.get("responseStatusCode").getAsInt()
                : 0;
        if (status == 0 || (REDIRECTS.contains(status) && headers.containsKey("location"))) {
            Commands.answer(session, "Fetch.continueRequest", Map.of("requestId", request));
            return;
        }
        byte[] body = read(Commands.send(session, "Fetch.takeResponseBodyAsStream", Map.of("requestId", request))
                .get("stream"));
        Answer answer = new Answer(paused.getAsJsonObject("request").get("url").getAsString(), status, headers);
        fetched = new Fetched(
                answer, body.length > maxBytes ? Arrays.copyOf(body, maxBytes) : body, body.length > maxBytes);
        Commands.answer(session, "Fetch.failRequest", Map.of("requestId", request, "errorReason", "Aborted"));
    }

    private byte[] read(JsonElement stream) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        boolean ended = false;
        while (!ended && body.size() <= maxBytes) {
            int wanted = (int) Math.min(CHUNK_BYTES, maxBytes + 1L - body.size());
            JsonObject chunk = Commands.send(session, "IO.read", Map.of("handle", stream, "size", wanted));
            String data = chunk.get("data").getAsString();
            boolean encoded =
                    chunk.has("base64Encoded") && chunk.get("base64Encoded").getAsBoolean();
            body.writeBytes(encoded ? Base64.getDecoder().decode(data) : data.getBytes(StandardCharsets.UTF_8));
            ended = chunk.get("eof").getAsBoolean();
        }
        Commands.send(session, "IO.close", Map.of("handle", stream));
        return body.toByteArray();
    }

    private static Map<String, String> headers(JsonObject paused) {
        Map<String, String> headers = new HashMap<>();
        if (paused.has("responseHeaders")) {
            for (JsonElement element : paused.getAsJsonArray("responseHeaders")) {
                JsonObject header = element.getAsJsonObject();
                headers.put(
                        header.get("name").getAsString().toLowerCase(Locale.ROOT),
                        header.get("value").getAsString());
            }
        }
        return headers;
    }
}
