package io.sitelift.internal.landing.figma;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import java.io.IOException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Figma's REST API. Every answer is kept on disk, since a month's quota can be six calls. */
public final class FigmaApi {
    private static final int LONGEST_WAIT_SECONDS = 60;
    private static final int MOST_ATTEMPTS = 3;

    private final String base;
    private final String token;
    private final Path kept;
    private final boolean refresh;
    private final HttpClient client = HttpClient.newBuilder()
            .proxy(ProxySelector.getDefault())
            .connectTimeout(Duration.ofSeconds(20))
            .build();

    /** An answer that is not the data. The message names the cause and the cure. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;
        private final int status;

        Refusal(int status, String message) {
            super(message);
            this.status = status;
        }

        /** Whether asking for less might work. */
        boolean tooLarge() {
            return status == 400 || status == 413 || status == 500;
        }
    }

    public FigmaApi(Map<String, String> environment, Path kept, boolean refresh) {
        base = base(environment);
        token = environment.getOrDefault("FIGMA_TOKEN", "").strip();
        this.kept = kept;
        this.refresh = refresh;
    }

    public static String base(Map<String, String> environment) {
        return environment
                .getOrDefault("FIGMA_API_URL", "https://api.figma.com")
                .replaceFirst("/+$", "");
    }

    static String encoded(Collection<String> ids) {
        return ids.stream()
                .map(id -> URLEncoder.encode(id, StandardCharsets.UTF_8))
                .collect(Collectors.joining(","));
    }

    JsonNode get(String path) throws Refusal {
        Path file = kept.resolve(Digests.of(path) + ".json");
        if (!refresh && Files.exists(file)) {
            return Json.parse(AtomicFiles.read(file), file.toString());
        }
        if (!token.matches("[\\x21-\\x7e]+")) {
            throw SiteliftException.badInput(
                    "A Figma link needs a token. Make one with the scope file_content:read in Figma's settings, and set FIGMA_TOKEN to it. Or give the design's saved JSON, or a picture of it.");
        }
        for (int attempt = 1; ; attempt++) {
            HttpResponse<byte[]> answer =
                    send(HttpRequest.newBuilder(URI.create(base + path)).header("X-Figma-Token", token));
            if (answer.statusCode() == 200) {
                JsonNode data = Json.parse(answer.body(), "Figma's answer");
                AtomicFiles.write(file, answer.body());
                return data;
            }
            long wait = answer.headers()
                    .firstValue("Retry-After")
                    .filter(seconds -> seconds.matches("\\d{1,9}"))
                    .map(Long::parseLong)
                    .orElse(5L);
            if (answer.statusCode() != 429 || wait > LONGEST_WAIT_SECONDS || attempt == MOST_ATTEMPTS) {
                throw refusal(answer.statusCode(), wait);
            }
            CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(wait, TimeUnit.SECONDS))
                    .join();
        }
    }

    /** A picture that an answer links to. It lies on another host, which must not get the token. */
    Optional<byte[]> asset(String url) throws Refusal {
        if (!url.matches("https?://[\\x21-\\x7e&&[^\"<>\\\\^`{|}]]+")) {
            return Optional.empty();
        }
        Path file = kept.resolve(Digests.of(url) + ".picture");
        if (!Files.exists(file)) {
            HttpResponse<byte[]> answer = send(HttpRequest.newBuilder(URI.create(url)));
            if (answer.statusCode() != 200) {
                return Optional.empty();
            }
            AtomicFiles.write(file, answer.body());
        }
        return Optional.of(AtomicFiles.read(file));
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) throws Refusal {
        try {
            return client.send(request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new Refusal(
                    0, "Figma cannot be reached (" + e + "). Check the network, or give the design's saved JSON.");
        } catch (InterruptedException e) {
            throw SiteliftException.interrupted(e);
        }
    }

    private static Refusal refusal(int status, long wait) {
        return switch (status) {
            case 401, 403 ->
                throw SiteliftException.badInput(
                        "Figma refused the token (" + status
                                + "). Check that FIGMA_TOKEN is current, has the scope file_content:read, and that its owner may open the file.");
            case 404 -> throw SiteliftException.badInput("Figma has no such file (404). Copy the link again.");
            case 429 ->
                new Refusal(
                        status,
                        "Figma's quota is used up (429) for another "
                                + (wait < 7200 ? wait + " seconds" : wait / 3600 + " hours")
                                + ". Wait, or give the design's saved JSON or a picture of it.");
            default ->
                new Refusal(
                        status,
                        "Figma answered " + status + ". Link to the page's own frame, or give a picture of it.");
        };
    }
}
