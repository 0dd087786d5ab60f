package io.sitelift.internal.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the pictures that a project's files name. */
public final class Pictures {
    private Pictures() {}

    /** The file of this relative name, if it exists and lies in the folder. */
    public static Optional<Path> in(Path folder, @Nullable String name) {
        try {
            return Optional.ofNullable(name)
                    .map(relative -> folder.resolve(relative).normalize())
                    .filter(file -> file.startsWith(folder) && Files.isRegularFile(file));
        } catch (InvalidPathException notAFileName) {
            return Optional.empty();
        }
    }
}
