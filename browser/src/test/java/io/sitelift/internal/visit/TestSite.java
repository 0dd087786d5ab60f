package io.sitelift.internal.visit;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;

/** A site on loopback. The same server is another origin under the name localhost. */
public final class TestSite implements AutoCloseable {
    public final WireMockServer server;

    public TestSite() {
        this(WireMockConfiguration.options());
    }

    public TestSite(WireMockConfiguration options) {
        server = new WireMockServer(options.dynamicPort()
                .bindAddress("127.0.0.1")
                .containerThreads(40)
                .asynchronousResponseEnabled(true)
                .asynchronousResponseThreads(20)
                .stubCorsEnabled(true)
                .gzipDisabled(true)
                .jettyStopTimeout(0L));
        server.start();
    }

    public static ResponseDefinitionBuilder html(String markup) {
        return WireMock.okForContentType("text/html; charset=utf-8", "<!doctype html>" + markup);
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.port() + path;
    }

    public String elsewhere(String path) {
        return "http://localhost:" + server.port() + path;
    }

    /** Serves the answer at the path, and returns its address. */
    public String serve(String path, ResponseDefinitionBuilder answer) {
        server.stubFor(WireMock.any(WireMock.urlPathEqualTo(path)).willReturn(answer));
        return url(path);
    }

    public String page(String path, String markup) {
        return serve(path, html(markup));
    }

    public int hits(String path) {
        return server.findAll(WireMock.anyRequestedFor(WireMock.urlPathEqualTo(path)))
                .size();
    }

    /** Writes a project for this site. {@code fields} are further members of site-config.json, with ' for ". */
    public Project project(Path folder, String fields) {
        Project project = Project.at(folder, warning -> {});
        String json = "{'domain': '" + url("/") + "', " + fields + "}";
        AtomicFiles.write(project.configFile(), json.replace('\'', '"'));
        return project;
    }

    @Override
    public void close() {
        server.stop();
    }
}
