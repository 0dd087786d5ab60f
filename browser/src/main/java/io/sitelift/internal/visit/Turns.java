package io.sitelift.internal.visit;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Makes a visitor wait for its turn at a host, and for the end of any pause that the host has asked for. */
final class Turns {
    /** A longer pause is not sat out, unless the time for one page is longer still. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    private static final Duration WORTH_A_NOTICE = Duration.ofSeconds(10);

    private final Pace pace;
    private final Duration patience;
    private final Consumer<String> notices;

    Turns(Pace pace, Duration timeout, Consumer<String> notices) {
        this.pace = pace;
        this.notices = notices;
        patience = Collections.max(List.of(LONGEST_PAUSE, timeout));
    }

    /** Throws {@link PageFailure}, without a request, while the host wants a pause that is too long to wait for. */
    void await(String url) {
        Duration pause = pace.pauseLeft(url, Instant.now());
        // Another worker may be told to pause while this one waits for the turn that it has taken.
        do {
            if (pause.compareTo(patience) > 0) {
                throw new PageFailure(
                        FailureCode.RATE_LIMITED,
                        "The server has asked for a pause, of which " + pause.toSeconds()
                                + " s are left, so it was not asked for this page. Run the command again after that,"
                                + " with a lower --rate.");
            }
            if (pause.compareTo(WORTH_A_NOTICE) > 0) {
                notices.accept(
                        "Waiting " + pause.toSeconds() + " s, as " + Url.of(url).host() + " has asked.");
            }
            sleep(pace.reserve(url, Instant.now()));
            pause = pace.pauseLeft(url, Instant.now());
        } while (!pause.isZero());
    }

    void hold(String url, Duration pause) {
        if (!pause.isZero()) {
            pace.holdUntil(url, Instant.now().plus(pause));
        }
    }

    static void sleep(Duration time) {
        try {
            TimeUnit.NANOSECONDS.sleep(time.toNanos());
        } catch (InterruptedException e) {
            throw SiteliftException.interrupted(e);
        }
    }
}
