package io.sitelift.internal.devserver;

import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.browser.NodeJs;
import io.sitelift.internal.browser.Program;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Adobe's command-line tool, installed into the user's cache on first use. */
public record AemCli(Machine machine, Consumer<String> notices) {
    private static final String VERSION = "16.16.24";

    /** The command that runs it. Where Node or npm is missing, the error has the status for that. */
    synchronized List<String> command() {
        NodeJs nodeJs = new NodeJs(machine, "Adobe's dev server", "");
        Path node = nodeJs.node();
        Path folder = machine.cache().resolve("aem-cli-" + VERSION);
        Path done = folder.resolve("installed");
        if (!Files.exists(done)) {
            Folders.locked(folder, () -> Files.exists(done) ? done : install(nodeJs, folder, done));
        }
        return List.of(
                node.toString(),
                folder.resolve("node_modules/@adobe/aem-cli/index.js").toString());
    }

    private Path install(NodeJs nodeJs, Path folder, Path done) {
        notices.accept("Installing Adobe's dev server (@adobe/aem-cli " + VERSION + ") into " + folder
                + ". This happens once.");
        Path log = folder.resolve("install.log");
        Program.Result result = nodeJs.install(
                folder, List.of("--prefix", folder.toString(), "--save-exact", "@adobe/aem-cli@" + VERSION));
        AtomicFiles.write(log, result.output());
        if (result.status() != 0) {
            throw SiteliftException.missingOnMachine(
                    "npm could not install @adobe/aem-cli; " + log
                            + " says why. It needs the npm registry once. Or start a dev server yourself and name it with --base-url.");
        }
        AtomicFiles.write(done, VERSION);
        return done;
    }
}
