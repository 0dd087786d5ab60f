package io.sitelift.internal.devserver;

import io.sitelift.internal.error.SiteliftException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Waits for and ends the processes that this module starts. */
final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(3);

    private Processes() {}

    /** Whether it has ended within the time. */
    static boolean ends(Process process, Duration limit) {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            process.destroyForcibly();
            throw SiteliftException.interrupted(e);
        }
    }

    static void stop(Process process) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        if (!ends(process, GRACE)) {
            ends(process.destroyForcibly(), GRACE);
        }
    }
}
