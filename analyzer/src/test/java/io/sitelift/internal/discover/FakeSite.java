package io.sitelift.internal.discover;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A site on loopback, whose pages may be made up as they are asked for. */
final class FakeSite implements AutoCloseable, ResponseDefinitionTransformerV2 {
    private final WireMockServer server;
    private volatile Function<String, @Nullable String> endless = url -> null;

    FakeSite() {
        server = new WireMockServer(WireMockConfiguration.options()
                .dynamicPort()
                .bindAddress("127.0.0.1")
                .extensions(this));
        server.start();
        reset();
    }

    static String html(String title, String... links) {
        return "<!doctype html><title>" + title + "</title><h1>" + title + "</h1><p>Some words about it.</p>"
                + Arrays.stream(links)
                        .map(link -> link.startsWith("<") ? link : "<a href='" + link + "'>link</a> ")
                        .collect(Collectors.joining());
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    String url(String path) {
        return "http://localhost:" + server.port() + path;
    }

    String sitemap(String... paths) {
        return Arrays.stream(paths)
                .map(path -> "<url><loc>" + url(path) + "</loc></url>")
                .collect(Collectors.joining(
                        "",
                        "<?xml version=\"1.0\"?><urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">",
                        "</urlset>"));
    }

    void page(String path, String title, String... links) {
        file(path, "text/html", html(title, links));
    }

    void file(String path, String type, String text) {
        file(path, type, text.getBytes(StandardCharsets.UTF_8));
    }

    void file(String path, String type, byte[] bytes) {
        server.stubFor(WireMock.get(path)
                .willReturn(WireMock.ok().withHeader("Content-Type", type).withBody(bytes)));
    }

    void refresh(String path, String header) {
        server.stubFor(WireMock.get(path)
                .willReturn(WireMock.okForContentType("text/html", "Moved").withHeader("Refresh", header)));
    }

    void status(String path, int status) {
        server.stubFor(WireMock.get(path).willReturn(WireMock.status(status)));
    }

    void redirect(String path, String target) {
        // The tests share a browser, which would remember a permanent redirect.
        server.stubFor(WireMock.get(path)
                .willReturn(WireMock.permanentRedirect(target).withHeader("Cache-Control", "no-store")));
    }

    /** Answers every other address with the HTML given for it, or with 404 for null. */
    void otherwise(Function<String, @Nullable String> pages) {
        endless = pages;
    }

    List<String> requests() {
        return server.getAllServeEvents().stream()
                .map(event -> event.getRequest().getUrl())
                .toList();
    }

    void reset() {
        server.resetAll();
        endless = url -> null;
        server.stubFor(WireMock.any(WireMock.anyUrl()).atPriority(9).willReturn(WireMock.notFound()));
    }

    @Override
    public ResponseDefinition transform(ServeEvent event) {
        String html = event.getResponseDefinition().getStatus() == 404
                ? endless.apply(event.getRequest().getUrl())
                : null;
        return html == null
                ? event.getResponseDefinition()
                : WireMock.okForContentType("text/html", html).build();
    }

    @Override
    public String getName() {
        return "endless";
    }

    @Override
    public void close() {
        server.stop();
    }
}
