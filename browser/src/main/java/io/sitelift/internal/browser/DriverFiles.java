package io.sitelift.internal.browser;

import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.impl.driver.jar.DriverJar;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Resources;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Playwright's driver, unpacked once into the cache. Left alone, each JVM unpacks 135 MB into a temporary folder. */
final class DriverFiles {
    private static final String EXIT_SCRIPT = "driver-exit.js";

    private static @Nullable DriverFiles unpacked;

    private final Path folder;

    private final Path node;

    private DriverFiles(Path folder, Path node) {
        this.folder = folder;
        this.node = node;
    }

    /** A package of Sitelift has Node for one platform, and elsewhere uses the machine's. */
    static boolean bringsNode() {
        String system = System.getProperty("os.name");
        String arm = System.getProperty("os.arch").equals("aarch64") ? "-arm64" : "";
        String platform =
                system.startsWith("Windows") ? "win32_x64" : (system.startsWith("Mac") ? "mac" : "linux") + arm;
        return DriverFiles.class.getResource("/driver/" + platform + "/LICENSE") != null;
    }

    static synchronized DriverFiles in(Machine machine) {
        if (unpacked == null) {
            byte[] script = Resources.bytes(DriverFiles.class, EXIT_SCRIPT);
            String version = Playwright.class.getPackage().getImplementationVersion();
            Path folder = writableCache(machine)
                    .resolve("driver-" + version + "-" + Digests.of(script) + (bringsNode() ? "" : "-bare"));
            Path node = bringsNode()
                    ? folder.resolve(File.separatorChar == '\\' ? "node.exe" : "node")
                    : installedNode(machine);
            unpack(folder, script);
            System.setProperty("playwright.cli.dir", folder.toString());
            unpacked = new DriverFiles(folder, node);
        }
        return unpacked;
    }

    /** Starts Playwright's own command line. */
    List<String> command() {
        return List.of(node.toString(), folder.resolve("package/cli.js").toString());
    }

    /** The environment for a driver that keeps all its temporary files, and the browser's, in {@code scratch}. */
    Map<String, String> environment(Path scratch) {
        return Map.of(
                "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                "1",
                "PLAYWRIGHT_NODEJS_PATH",
                node.toString(),
                "NODE_OPTIONS",
                "--require \"" + folder.resolve(EXIT_SCRIPT).toString().replace('\\', '/') + "\"",
                "NODE_COMPILE_CACHE",
                folder.resolve("compiled").toString(),
                "SITELIFT_SCRATCH",
                scratch.toString());
    }

    private static Path installedNode(Machine machine) {
        return machine.onPath("node")
                .filter(node -> Program.version(node).filter(Tool::isRecentNode).isPresent())
                .orElseThrow(() -> SiteliftException.missingOnMachine(
                        "This package of Sitelift was made for another platform, so here it needs Node.js "
                                + Tool.OLDEST_NODE + " or newer to drive the browser. To get it: "
                                + Tool.NODE.cure(machine)));
    }

    /** Containers often run as a user without a home. */
    private static Path writableCache(Machine machine) {
        File cache = machine.cache().toFile();
        boolean usable = (cache.mkdirs() || cache.isDirectory()) && cache.canWrite();
        if (!usable) {
            throw SiteliftException.missingOnMachine("Cannot write to the cache folder " + cache
                    + ". Name one that you may write to: export XDG_CACHE_HOME=<folder>");
        }
        return cache.toPath();
    }

    private static void unpack(Path folder, byte[] script) {
        if (Files.isDirectory(folder)) {
            return;
        }
        Path partial = Path.of(folder + AtomicFiles.PARTIAL);
        try (FileChannel lock = FileChannel.open(
                folder.resolveSibling("driver.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.isDirectory(folder)) {
                ScratchFolders.delete(partial);
                if (bringsNode()) {
                    DriverJar.installDriverTo(partial);
                } else {
                    Resources.folder(DriverJar.class, "driver/package")
                            .forEach((name, content) ->
                                    AtomicFiles.write(partial.resolve("package").resolve(name), content));
                }
                Files.write(partial.resolve(EXIT_SCRIPT), script);
                Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | URISyntaxException | RuntimeException e) {
            ScratchFolders.delete(partial);
            throw new SiteliftException(
                    ExitStatus.MISSING_ON_MACHINE,
                    "Cannot unpack the browser's driver into " + folder + " (" + e.getMessage()
                            + "). It needs 150 MB there; XDG_CACHE_HOME chooses another place.",
                    e);
        }
    }
}
