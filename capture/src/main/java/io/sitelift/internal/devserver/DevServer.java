package io.sitelift.internal.devserver;

import com.sun.net.httpserver.HttpServer;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Folders;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One {@code aem up} that Sitelift has started. It needs no network, and ends with this object or with the JVM. */
public final class DevServer implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final Duration POLL = Duration.ofMillis(150);

    private final Path scratch;
    private final HttpServer emptyOrigin;
    private final Thread atExit = new Thread(this::release, "dev-server");
    private volatile @Nullable Process process;
    private int port;

    private DevServer() throws IOException {
        scratch = Files.createTempDirectory("sitelift-aem-");
        // Whatever is not a local file is asked of the content origin, which therefore must listen.
        emptyOrigin = HttpServer.create(new InetSocketAddress(loopback(), 0), 0);
        emptyOrigin.createContext("/", exchange -> {
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        emptyOrigin.start();
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /**
     * Starts it and waits until it answers.
     *
     * @param htmlFolder the folder of the repository whose pages are served without their ending, such as drafts
     * @param wantedPort used if it is free; 0 for any
     */
    public static DevServer start(AemCli cli, Path repository, @Nullable String htmlFolder, int wantedPort) {
        List<String> command = cli.command();
        Path root = repository.toAbsolutePath().normalize();
        DevServer server = null;
        try {
            server = new DevServer();
            boolean running =
                    (Files.exists(root.resolve(".git")) && server.launch(command, root, htmlFolder, wantedPort))
                            || server.launch(command, StandIn.of(root, server.scratch), htmlFolder, wantedPort);
            if (!running) {
                throw SiteliftException.badInput(
                        "Adobe's dev server did not start in " + root + ": " + server.lastWords()
                                + ". Run \"aem up\" there to see more, or name a running server with --base-url.");
            }
            DevServer started = server;
            server = null;
            return started;
        } catch (IOException e) {
            throw new SiteliftException(
                    ExitStatus.MISSING_ON_MACHINE,
                    "Adobe's dev server could not be started (" + e.getMessage()
                            + "). Run \"aem up\" yourself, and name it with --base-url.",
                    e);
        } finally {
            if (server != null) {
                server.close();
            }
        }
    }

    /** Its scheme, host and port. */
    public String origin() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            return;
        }
        release();
    }

    private boolean launch(List<String> aem, Path folder, @Nullable String htmlFolder, int wantedPort)
            throws IOException {
        port = freePort(wantedPort);
        List<String> command = new ArrayList<>(aem);
        command.addAll(List.of(
                "up",
                "--no-open",
                "--no-livereload",
                "--no-stop-other",
                "--addr",
                "127.0.0.1",
                "--port",
                String.valueOf(port),
                "--url",
                "http://127.0.0.1:" + emptyOrigin.getAddress().getPort()));
        if (htmlFolder != null) {
            command.add("--html-folder=" + htmlFolder);
        }
        // A fresh stamp is the only switch for the update check.
        AtomicFiles.write(scratch.resolve("aem-cli/last-update-check"), String.valueOf(System.currentTimeMillis()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(?i)(https?|all)_proxy|AEM_.*"));
        builder.environment().putAll(Map.of("XDG_CACHE_HOME", scratch.toString(), "NO_COLOR", "1"));
        Process started = builder.start();
        process = started;
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (!Processes.ends(started, POLL) && Instant.now().isBefore(deadline)) {
            if (Probe.isDevServer(origin())) {
                return true;
            }
            // In a git worktree it swaps the usual port for another, which only its log tells.
            Matcher moved = Pattern.compile("Using port (\\d+)").matcher(log());
            port = moved.find() ? Integer.parseInt(moved.group(1)) : port;
        }
        Processes.stop(started);
        return false;
    }

    private static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, loopback())) {
            return socket.getLocalPort();
        } catch (IOException taken) {
            if (wanted == 0) {
                throw taken;
            }
            return freePort(0);
        }
    }

    private static InetAddress loopback() throws IOException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    private String log() {
        return new String(AtomicFiles.read(scratch.resolve("log")), StandardCharsets.UTF_8)
                .replaceAll("\\e\\[[\\d;]*m", "");
    }

    private String lastWords() {
        List<String> lines =
                log().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        return lines.stream()
                .filter(line -> line.matches("(?i).*error.*"))
                .findFirst()
                .orElse(lines.isEmpty() ? "it said nothing" : lines.get(lines.size() - 1));
    }

    private void release() {
        Optional.ofNullable(process).ifPresent(Processes::stop);
        emptyOrigin.stop(0);
        // The walk does not follow the stand-in's links.
        Folders.walk(scratch).stream().sorted(Comparator.reverseOrder()).forEach(AtomicFiles::delete);
    }
}
