package io.sitelift.internal.visit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.lock.LocalState;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;

/** The cookies and storage of a login made by hand, kept where neither git nor another user sees them. */
final class SavedLogin {
    private final Project project;
    private final Path file;

    SavedLogin(Project project) {
        this.project = project;
        file = LocalState.file(project, "login").resolve("state.json");
    }

    Optional<String> read() {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        ObjectNode state = JsonFiles.tree(file);
        return Optional.of(state.retain("cookies", "origins").toString());
    }

    void write(String state) {
        LocalState.prepare(project);
        Path folder = Objects.requireNonNull(file.getParent());
        try {
            Files.createDirectories(folder);
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(folder, e);
        }
        JsonFiles.write(file, Json.parse(state.getBytes(StandardCharsets.UTF_8), "the browser's state"));
    }
}
