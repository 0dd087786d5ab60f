package io.sitelift.internal.devserver;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Fields;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adobe's command-line tool, installed into the user's cache on first use. */
public final class AemCli {
    public static final String VERSION = "16.16.24";
    private static final int OLDEST_NODE = 20;
    private static final Duration INSTALL_LIMIT = Duration.ofMinutes(10);

    private final Map<String, String> environment;
    private final Consumer<String> notices;

    public AemCli(Map<String, String> environment, Consumer<String> notices) {
        this.environment = environment;
        this.notices = notices;
    }

    /** The command that runs it. Where Node or npm is missing, the error has the status for that. */
    public synchronized List<String> command() {
        Path node = program("node");
        requireRecent(node);
        Path folder = cache().resolve("aem-cli-" + VERSION);
        Path done = folder.resolve("installed");
        if (!Files.exists(done)) {
            Path npm = program("npm");
            AtomicFiles.write(folder.resolve("lock"), "");
            try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.exists(done)) {
                    install(npm, folder);
                    AtomicFiles.write(done, VERSION);
                }
            } catch (IOException e) {
                throw SiteliftException.cannotWrite(folder, e);
            }
        }
        return List.of(
                node.toString(),
                folder.resolve("node_modules/@adobe/aem-cli/index.js").toString());
    }

    private void install(Path npm, Path folder) throws IOException {
        notices.accept("Installing Adobe's dev server (@adobe/aem-cli " + VERSION + ") into " + folder
                + ". This happens once.");
        Path log = folder.resolve("install.log");
        Process process = new ProcessBuilder(
                        npm.toString(),
                        "install",
                        "--prefix",
                        folder.toString(),
                        "--save-exact",
                        "--ignore-scripts",
                        "--no-audit",
                        "--no-fund",
                        "--no-update-notifier",
                        "--prefer-offline",
                        "@adobe/aem-cli@" + VERSION)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!Processes.ends(process, INSTALL_LIMIT) || process.exitValue() != 0) {
            Processes.stop(process);
            throw SiteliftException.missingOnMachine(
                    "npm could not install @adobe/aem-cli; " + log
                            + " says why. It needs the npm registry once. Or start a dev server yourself and name it with --base-url.");
        }
    }

    private static void requireRecent(Path node) {
        String version;
        try (InputStream out =
                new ProcessBuilder(node.toString(), "--version").start().getInputStream()) {
            version = new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            version = "";
        }
        if (!version.matches("v\\d{1,3}\\..*")
                || Integer.parseInt(version.substring(1, version.indexOf('.'))) < OLDEST_NODE) {
            throw SiteliftException.missingOnMachine(
                    "Adobe's dev server needs Node.js " + OLDEST_NODE + " or newer, and " + node + " is "
                            + (version.isEmpty() ? "not working" : version) + ". Install a newer one.");
        }
    }

    private Path program(String name) {
        return Arrays.stream(environment
                        .getOrDefault("PATH", environment.getOrDefault("Path", ""))
                        .split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(name + ".exe", name + ".cmd", name)
                        .map(file -> Path.of(folder, file).toAbsolutePath()))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> SiteliftException.missingOnMachine(
                        "Adobe's dev server needs Node.js " + OLDEST_NODE + " or newer with npm, and " + name
                                + " is not on the PATH. On Debian: sudo apt-get install nodejs npm"));
    }

    private Path cache() {
        String given = Fields.blankToNull(environment.get("XDG_CACHE_HOME"));
        return (given == null ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(given))
                .resolve("sitelift")
                .toAbsolutePath();
    }
}
