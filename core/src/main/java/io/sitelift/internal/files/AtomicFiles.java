package io.sitelift.internal.files;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;

/** Writes files so that a reader, or a run after a crash, finds the old content or the new and never a part. */
public final class AtomicFiles {
    /** The ending of a file that is still being written. */
    public static final String PARTIAL = ".partial";

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Creates missing folders, and leaves a file alone that already has this content. */
    public static void write(Path file, byte[] bytes) {
        // A fixed name, so that the next attempt replaces what a killed one left. The project's lock keeps writers
        // apart.
        Path partial = file.resolveSibling("." + file.getFileName() + PARTIAL);
        try {
            if (Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes)) {
                Files.deleteIfExists(partial);
                return;
            }
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(partial, bytes);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            try {
                Files.deleteIfExists(partial);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw SiteliftException.cannotWrite(file, e);
        }
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(file, e);
        }
    }

    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(file, e);
        }
    }
}
