package io.sitelift.internal.capture;

import io.sitelift.internal.devserver.AemCli;
import io.sitelift.internal.devserver.DevServer;
import io.sitelift.internal.devserver.Probe;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which server shows a page: one that runs already, or one started here, which alone is stopped again. */
final class Servers implements AutoCloseable {
    private final String base;
    private final CaptureOptions options;
    private final AemCli cli;
    private final Consumer<String> notices;
    private final Map<String, DevServer> started = new HashMap<>();
    private @Nullable Boolean usesRunning;

    Servers(String configured, CaptureOptions options, AemCli cli, Consumer<String> notices) {
        base = Objects.requireNonNullElse(options.baseUrl(), configured).strip().replaceFirst("/+$", "");
        this.options = options;
        this.cli = cli;
        this.notices = notices;
        if (!base.matches("(?i)https?://[^/?#\\s]+(/[^?#\\s]*)?") || port() > 65_535) {
            throw SiteliftException.badInput(
                    (options.baseUrl() == null ? "edsSample.baseUrl in site-config.json" : "--base-url") + " is \""
                            + base + "\", which is not a server's address. Write it like http://localhost:3000.");
        }
        if (options.repository() != null
                && !Files.isDirectory(options.repository().resolve("blocks"))) {
            throw SiteliftException.badInput(
                    options.repository()
                            + " is not an EDS project: it has no folder \"blocks\". Give --eds-repo the top folder of the checkout.");
        }
    }

    /** The whole address for a mapping's {@code url}. */
    String address(String url) {
        boolean ours = url.startsWith(base + "/") && options.repository() != null;
        if (url.matches("(?is)https?://.*") && !ours) {
            return url;
        }
        String path = "/" + (ours ? url.substring(base.length()) : url).replaceFirst("^/+", "");
        if (usesRunning == null) {
            usesRunning = serves(path);
        }
        return (usesRunning ? base : own(path).origin()) + path;
    }

    @Override
    public void close() {
        started.values().forEach(DevServer::close);
    }

    private boolean serves(String path) {
        Path repository = options.repository();
        if (!Probe.isLoopback(base)) {
            return true;
        }
        Optional<Integer> status = Probe.status(base + path);
        if (repository == null && status.isEmpty()) {
            throw SiteliftException.badInput(
                    "No dev server answers at " + base
                            + ". Give --eds-repo DIR, and Sitelift starts one; or run \"aem up --html-folder drafts\" there, and name it with --base-url.");
        }
        // The port may belong to another program, or to the dev server of another project.
        boolean fits = repository == null
                || (status.isPresent()
                        && Probe.isDevServer(base)
                        && (status.get() < 400 || folderOf(path, repository).isEmpty()));
        if (fits) {
            notices.accept("Using the server that runs at " + base + ".");
        }
        return fits;
    }

    /** {@code aem up} serves one folder of local pages, so each folder gets a server. */
    private DevServer own(String path) {
        Path repository = Objects.requireNonNull(options.repository());
        String folder = folderOf(path, repository);
        if (folder.isEmpty() && !started.isEmpty()) {
            return started.values().iterator().next();
        }
        return started.computeIfAbsent(folder, unused -> {
            DevServer server = DevServer.start(cli, repository, Fields.blankToNull(folder), port());
            notices.accept("Started aem up in " + repository + " at " + server.origin() + ".");
            return server;
        });
    }

    private static String folderOf(String path, Path repository) {
        Matcher first = Pattern.compile("/([\\w-]+)/").matcher(path);
        return first.lookingAt() && Files.isDirectory(repository.resolve(first.group(1))) ? first.group(1) : "";
    }

    private int port() {
        Matcher port = Pattern.compile("//[^/]*:(\\d{1,9})(/|$)").matcher(base);
        return port.find() ? Integer.parseInt(port.group(1)) : 0;
    }
}
