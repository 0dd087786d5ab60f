package io.sitelift.internal.files;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Work on a whole folder. */
public final class Folders {
    private Folders() {}

    /** It and all that lies in it, each folder before its content; nothing if it does not exist. Links are not followed. */
    public static List<Path> walk(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.toList();
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    /** Waits until no other process works in a folder that they share, such as one of the cache. */
    public static <T> T locked(Path folder, Supplier<T> work) {
        Path file = folder.resolve("lock");
        AtomicFiles.write(file, "");
        try (FileChannel lock = FileChannel.open(file, StandardOpenOption.WRITE)) {
            lock.lock();
            return work.get();
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(folder, e);
        }
    }
}
