package io.sitelift.internal.lock;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The right to write a project. The operating system takes it back when the process ends, however that happens. */
public final class ProjectLock implements AutoCloseable {
    /** Closing any channel to a file frees the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private ProjectLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Fails at once while another command holds the project. */
    private static ProjectLock acquire(Project project) {
        LocalState.prepare(project);
        Path file = LocalState.file(project, "lock");
        if (!HELD.add(file)) {
            throw busy(project);
        }
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                return new ProjectLock(file, channel);
            }
            channel.close();
        } catch (IOException e) {
            HELD.remove(file);
            throw SiteliftException.cannotWrite(file, e);
        }
        HELD.remove(file);
        throw busy(project);
    }

    /** Does some work while holding the project. */
    public static <T> T holding(Project project, Supplier<T> work) {
        ProjectLock lock = acquire(project);
        try (lock) {
            return work.get();
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(file, e);
        } finally {
            HELD.remove(file);
        }
    }

    private static SiteliftException busy(Project project) {
        return SiteliftException.badInput("Another Sitelift command is working on " + project.root()
                + " and holds its lock. Wait for it to end, or stop it, then run this again.");
    }
}
