package io.sitelift.internal.work;

import java.util.Collection;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Threads with a short queue. After one task has failed, no other starts. */
public final class Workers implements AutoCloseable {
    /** Detection recurses as deep as a page nests. */
    private static final long STACK_BYTES = 16L << 20;

    private static final int TASKS_PER_THREAD = 2;

    private final ExecutorService threads;
    private final int places;
    private final Semaphore free;
    private final AtomicReference<Throwable> fault = new AtomicReference<>();

    public Workers(String name, int count) {
        threads = Executors.newFixedThreadPool(count, work -> new Thread(null, work, "sitelift-" + name, STACK_BYTES));
        places = count * TASKS_PER_THREAD;
        free = new Semaphore(places);
    }

    /** Does the work for each item, and returns when all is done. */
    public static <T> void each(Collection<T> items, int threads, Consumer<T> work) {
        try (Workers workers = new Workers("worker", threads)) {
            items.forEach(item -> workers.submit(() -> work.accept(item)));
        }
    }

    /** Waits while the queue is full. */
    public void submit(Runnable task) {
        free.acquireUninterruptibly();
        threads.execute(() -> {
            try {
                if (!hasFailed()) {
                    task.run();
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
            } finally {
                free.release();
            }
        });
    }

    public boolean hasFailed() {
        return fault.get() != null;
    }

    /** Waits for the tasks, and throws what the first failed one threw. */
    @Override
    public void close() {
        free.acquireUninterruptibly(places);
        threads.shutdown();
        Throwable first = fault.get();
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
