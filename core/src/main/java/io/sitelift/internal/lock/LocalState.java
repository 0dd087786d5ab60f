package io.sitelift.internal.lock;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A project's folder for what belongs to this computer alone: the lock, a saved login, an unfinished run. */
public final class LocalState {
    private LocalState() {}

    public static Path file(Project project, String name) {
        return project.root().resolve(".sitelift").resolve(name);
    }

    /** Makes the folder, which tells git to ignore all of it. */
    public static void prepare(Project project) {
        Path ignore = file(project, ".gitignore");
        try {
            Files.createDirectories(ignore.getParent());
            if (!Files.exists(ignore) || Files.size(ignore) == 0) {
                Files.writeString(ignore, "*\n");
            }
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(ignore, e);
        }
    }
}
