package io.sitelift.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.devserver.AemCli;
import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServersTest {
    private final List<String> notices = new ArrayList<>();
    private HttpServer server;
    private String origin;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        origin = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void aRunningDevServerIsUsedAndNamedOnce(@TempDir Path repository) throws IOException {
        Files.createDirectory(repository.resolve("blocks"));
        try (Servers servers = servers(origin + "/", repository)) {
            assertThat(servers.address("drafts/sample")).isEqualTo(origin + "/drafts/sample");
            assertThat(servers.address(origin + "/other")).isEqualTo(origin + "/other");
        }
        assertThat(notices).containsExactly("Using the server that runs at " + origin + ".");
    }

    @Test
    void aWholeAddressElsewhereIsTakenAsItIs() {
        assertThat(servers(origin, null).address("http://localhost/page")).isEqualTo("http://localhost/page");
        assertThat(notices).isEmpty();
    }

    @Test
    void withNoServerAndNoRepositoryTheErrorNamesBothCures() {
        server.stop(0);

        assertThatThrownBy(() -> servers(origin, null).address("/drafts/sample"))
                .isInstanceOf(SiteliftException.class)
                .hasMessageContainingAll(origin, "--eds-repo", "--base-url");
    }

    @Test
    void aBadAddressOrRepositoryIsRefusedBeforeAnyRequest(@TempDir Path empty) {
        assertThatThrownBy(() -> servers("localhost:3000", null)).hasMessageContaining("edsSample.baseUrl");
        assertThatThrownBy(() -> servers("http://localhost:70000", null))
                .hasMessageContaining("not a server's address");
        assertThatThrownBy(() -> servers(origin, empty)).hasMessageContaining("no folder \"blocks\"");
    }

    private Servers servers(String configured, @Nullable Path repository) {
        CaptureOptions options = new CaptureOptions(List.of(), false, null, repository);
        return new Servers(configured, options, new AemCli(Machine.current(), notices::add), notices::add);
    }
}
