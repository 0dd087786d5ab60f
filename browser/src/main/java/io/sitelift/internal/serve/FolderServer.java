package io.sitelift.internal.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

/** Serves a folder to this computer alone, on a free port. Nothing outside the folder, and no hidden file, is served. */
public final class FolderServer implements AutoCloseable {
    private static final String ORIGIN_TOKEN = "{{origin}}";
    private static final String PAGE_LIST = "/sitelift-pages.txt";
    private static final Map<String, String> TYPES = Map.of(
            "js",
            "text/javascript",
            "mjs",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json",
            "webp",
            "image/webp",
            "xhtml",
            "application/xhtml+xml",
            "shtml",
            "text/html");

    static {
        // Else each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final Path root;
    private final String publicOrigin;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private FolderServer(Path root, String publicOrigin) throws IOException {
        this.root = root.toRealPath();
        this.publicOrigin = publicOrigin;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** {@code publicOrigin} replaces the token <code>{{origin}}</code> in sitemaps and robots.txt. */
    public static FolderServer start(Path folder, String publicOrigin) {
        if (!Files.isDirectory(folder)) {
            throw SiteliftException.badInput("The site's folder " + folder + " is gone. Correct sourceFolder in"
                    + " site-config.json, or work from the records with --offline.");
        }
        try {
            return new FolderServer(folder, publicOrigin);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    /** The media type that a file's lower-case name implies. */
    public static Optional<String> typeOf(String name) {
        return Optional.ofNullable(TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1), URLConnection.guessContentTypeFromName(name)));
    }

    public String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Optional<Path> file = find(path);
            if (path.equals(PAGE_LIST)) {
                sendText(
                        exchange,
                        SiteFolder.pages(root).stream()
                                .map(page -> publicOrigin + page + "\n")
                                .collect(Collectors.joining()));
            } else if (path.equals("/robots.txt")) {
                sendText(exchange, robots(file));
            } else if (file.isEmpty()) {
                exchange.sendResponseHeaders(404, -1);
            } else if (!path.endsWith("/")
                    && root.resolve("." + path).equals(file.get().getParent())) {
                exchange.getResponseHeaders()
                        .set("Location", exchange.getRequestURI().getRawPath().replaceFirst("^/+", "/") + "/");
                exchange.sendResponseHeaders(301, -1);
            } else {
                send(exchange, file.get());
            }
        }
    }

    /** A copy's robots.txt and sitemap speak of the live site, unless they were written for this server. */
    private String robots(Optional<Path> file) {
        return file.map(own -> new String(AtomicFiles.read(own), StandardCharsets.UTF_8))
                .filter(own -> own.contains(ORIGIN_TOKEN))
                .map(own -> own.replace(ORIGIN_TOKEN, publicOrigin))
                .orElse("Sitemap: " + publicOrigin + PAGE_LIST + "\n");
    }

    private static void sendText(HttpExchange exchange, String text) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
    }

    private Optional<Path> find(String path) throws IOException {
        for (String ending : List.of("", "/index.html", "/index.htm", ".html")) {
            try {
                Path file = root.resolve("." + path + ending);
                if (!path.contains("/.")
                        && Files.isRegularFile(file)
                        && file.toRealPath().startsWith(root)) {
                    return Optional.of(file);
                }
            } catch (InvalidPathException noSuchName) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    private void send(HttpExchange exchange, Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String type = typeOf(name).orElse(null);
        exchange.getResponseHeaders().set("Cache-Control", "max-age=3600");
        if (!name.matches(".*\\.(html?|xml|txt)")) {
            if (type != null) {
                exchange.getResponseHeaders().set("Content-Type", type);
            }
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
            return;
        }
        byte[] body = Files.readAllBytes(file);
        if (name.startsWith("sitemap")) {
            body = new String(body, StandardCharsets.ISO_8859_1)
                    .replace(ORIGIN_TOKEN, publicOrigin)
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
        // Anything else is left to say its encoding itself.
        exchange.getResponseHeaders().set("Content-Type", type + (isUtf8(body) ? "; charset=utf-8" : ""));
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .length()
                    < bytes.length;
        } catch (CharacterCodingException legacyEncoding) {
            return false;
        }
    }
}
