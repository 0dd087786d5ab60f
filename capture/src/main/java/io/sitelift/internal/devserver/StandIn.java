package io.sitelift.internal.devserver;

import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A folder of links to a project's files, with the least of git that {@code aem up} accepts. It serves a project that
 * is no checkout, has no origin or has too long a branch name, and leaves that project as it is.
 */
final class StandIn {
    private StandIn() {}

    static Path of(Path repository, Path scratch) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("project"));
        try (Stream<Path> entries = Files.list(repository)) {
            for (Path entry : entries.filter(
                            file -> !file.getFileName().toString().startsWith("."))
                    .toList()) {
                Files.createSymbolicLink(folder.resolve(entry.getFileName()), entry);
            }
        }
        AtomicFiles.write(folder.resolve(".git/HEAD"), "ref: refs/heads/main\n");
        AtomicFiles.write(folder.resolve(".git/refs/heads/main"), "0".repeat(40) + "\n");
        AtomicFiles.write(
                folder.resolve(".git/config"), "[remote \"origin\"]\n\turl = https://git.invalid/local/project.git\n");
        return folder;
    }
}
