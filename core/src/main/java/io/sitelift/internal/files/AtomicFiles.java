package io.sitelift.internal.files;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.io.OutputStream;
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
        try {
            if (Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes)) {
                Files.deleteIfExists(partialOf(file));
                return;
            }
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(file, e);
        }
        stream(file, out -> out.write(bytes));
    }

    /** Writes a content that need not fit in memory. */
    public static void stream(Path file, Content content) {
        Path partial = partialOf(file);
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            try (OutputStream out = Files.newOutputStream(partial)) {
                content.writeTo(out);
            }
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

    /** A fixed name, so that the next attempt replaces what a killed one left. The project's lock keeps writers apart. */
    private static Path partialOf(Path file) {
        return file.resolveSibling("." + file.getFileName() + PARTIAL);
    }

    /** What a file is to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
