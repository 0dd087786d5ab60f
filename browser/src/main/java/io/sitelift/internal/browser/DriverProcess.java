package io.sitelift.internal.browser;

import com.microsoft.playwright.Playwright;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** One running Playwright driver. Any thread may stop it, which also ends a call that is stuck in its browser. */
final class DriverProcess {
    private static final int EXIT_PATIENCE_SECONDS = 5;
    private static final Set<DriverProcess> RUNNING = ConcurrentHashMap.newKeySet();

    private static volatile boolean exiting;

    private final Playwright playwright;
    private final Process process;
    private final Path scratch;
    private volatile boolean stopped;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            exiting = true;
            RUNNING.forEach(DriverProcess::stop);
        }));
    }

    /** After Ctrl-C, the end of a browser is no fault of the page in it, and no new one may start. */
    static void refuseIfExiting() {
        if (exiting) {
            throw new SiteliftException(
                    ExitStatus.INTERRUPTED, "Interrupted. The same command goes on from here.", null);
        }
    }

    DriverProcess(Machine machine) {
        refuseIfExiting();
        Path stem = ScratchFolders.stem(machine);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(DriverFiles.in(machine).environment(stem)));
        process = processOf(playwright);
        scratch = ScratchFolders.of(stem, process);
        RUNNING.add(this);
    }

    Playwright playwright() {
        return playwright;
    }

    boolean isRunning() {
        return !stopped && process.isAlive();
    }

    synchronized void stop() {
        if (stopped) {
            return;
        }
        stopped = true;
        List<ProcessHandle> browser = process.descendants().toList();
        browser.forEach(ProcessHandle::destroyForcibly);
        if (!exitsWhenAsked()) {
            process.destroyForcibly();
        }
        ScratchFolders.delete(scratch);
        RUNNING.remove(this);
    }

    /** Ends Playwright's own threads. Only the thread that uses the driver may call this. */
    void release() {
        stop();
        playwright.close();
    }

    private boolean exitsWhenAsked() {
        process.toHandle().destroy();
        try {
            return process.waitFor(EXIT_PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Playwright offers no way to end a call from another thread, so this reaches for its process. */
    private static Process processOf(Playwright playwright) {
        try {
            Field field = playwright.getClass().getDeclaredField("driverProcess");
            field.setAccessible(true);
            return (Process) field.get(playwright);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of Playwright keeps its process elsewhere", e);
        }
    }
}
