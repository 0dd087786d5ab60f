package io.sitelift.internal.devserver;

import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.browser.NodeJs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Adobe's command-line tool, installed into the user's cache on first use. */
public final class AemCli {
    private static final String VERSION = "16.16.24";

    private static final Duration INSTALL_LIMIT = Duration.ofMinutes(10);

    private final Machine machine;
    private final Consumer<String> notices;

    public AemCli(Machine machine, Consumer<String> notices) {
        this.machine = machine;
        this.notices = notices;
    }

    /** The command that runs it. Where Node or npm is missing, the error has the status for that. */
    synchronized List<String> command() {
        NodeJs nodeJs = new NodeJs(machine, "Adobe's dev server", "");
        Path node = nodeJs.node();
        Path folder = machine.cache().resolve("aem-cli-" + VERSION);
        Path done = folder.resolve("installed");
        if (!Files.exists(done)) {
            Path npm = nodeJs.npm();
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
}
