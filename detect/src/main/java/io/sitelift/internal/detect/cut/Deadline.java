package io.sitelift.internal.detect.cut;

import java.time.Duration;

/** Ends a detection that takes too long. Each of its long loops asks. */
public final class Deadline {
    public static final Deadline NONE = new Deadline(Duration.ofNanos(Long.MAX_VALUE));

    private final long start = System.nanoTime();
    private final Duration limit;

    public Deadline(Duration limit) {
        this.limit = limit;
    }

    public void check() {
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
            throw new Passed(limit);
        }
    }

    /** The time is up. */
    public static final class Passed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Passed(Duration limit) {
            super("its components were not detected within " + limit.toSeconds() + " s");
        }
    }
}
