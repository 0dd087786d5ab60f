package io.sitelift.internal.port.verify;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sitelift.internal.browser.BrowserSettings;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.port.sample.Pieces;
import io.sitelift.internal.serve.FolderServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves one page of one site at a time, to this computer alone. It is also the browser's proxy, and one that forwards
 * nothing: so no block reaches another host, whether by request, socket, frame or worker.
 */
public final class PageServer implements AutoCloseable {
    private static final String PAGE = "sitelift-check";

    private final HttpServer server;
    private volatile @Nullable Scene scene;

    private record Scene(ServedProject site, String page) {}

    public PageServer() {
        // Else each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server =
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        } catch (IOException e) {
            throw new SiteliftException(
                    ExitStatus.MISSING_ON_MACHINE,
                    "No local port could be opened. Allow Java to listen on 127.0.0.1.",
                    e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    /** For a browser that reaches only this server, unless it may go {@code online}. */
    public BrowserSettings browserSettings(boolean online, Consumer<String> notices) {
        BrowserSettings.Proxy deadEnd = online ? null : new BrowserSettings.Proxy(origin(), null, null, null);
        return new BrowserSettings(Viewport.DEFAULT, false, null, null, deadEnd, false, Map.of(), Set.of(), notices);
    }

    String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Gives the page's address. */
    String show(ServedProject site, String page) {
        scene = new Scene(site, page);
        return origin() + "/" + PAGE;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI address = exchange.getRequestURI();
            Scene shown = scene;
            if (shown == null || (address.isAbsolute() && !address.toString().startsWith(origin() + "/"))) {
                // No answer at all: the browser would take a status for the other host's own.
                return;
            }
            String path = address.getPath().substring(1);
            Optional<byte[]> own = path.equals(PAGE)
                    ? Optional.of(shown.page().getBytes(StandardCharsets.UTF_8))
                    : shown.site().file(path);
            Optional<Pieces.StandIn> standIn = Pieces.SHIPPED.standIn(path);
            if (own.isPresent()) {
                send(exchange, path.equals(PAGE) ? "page.html" : path, own.get());
            } else if (standIn.isPresent()) {
                send(exchange, standIn.get().resource(), standIn.get().content());
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    private static void send(HttpExchange exchange, String name, byte[] body) throws IOException {
        FolderServer.typeOf(name.toLowerCase(Locale.ROOT))
                .map(type -> type.startsWith("text/") ? type + "; charset=utf-8" : type)
                .ifPresent(type -> exchange.getResponseHeaders().set("Content-Type", type));
        // The next page may be another project's, at the same addresses.
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(200, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}
