package io.sitelift.internal.visit;

import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Spaces the pages asked of each host, over all workers. */
public final class HostPace implements Pace {
    private static final double POLITE_PAGES_PER_SECOND = 1;

    private final @Nullable Double pagesPerSecond;
    private final Map<String, Instant> nextTurn = new HashMap<>();
    private final Map<String, Instant> pauseEnds = new HashMap<>();

    /** Without a rate, loopback is not slowed and every other host gets the polite one. */
    public HostPace(@Nullable Double pagesPerSecond) {
        this.pagesPerSecond = pagesPerSecond;
    }

    @Override
    public synchronized Duration reserve(String url, Instant now) {
        Instant turn =
                Collections.max(List.of(now, nextTurn.getOrDefault(Url.of(url).host(), now)));
        nextTurn.put(Url.of(url).host(), turn.plus(interval(url)));
        return Duration.between(now, turn);
    }

    @Override
    public synchronized void holdUntil(String url, Instant time) {
        nextTurn.merge(Url.of(url).host(), time, HostPace::later);
        pauseEnds.merge(Url.of(url).host(), time, HostPace::later);
    }

    @Override
    public synchronized Duration pauseLeft(String url, Instant now) {
        return Duration.between(
                now, later(now, pauseEnds.getOrDefault(Url.of(url).host(), now)));
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private Duration interval(String url) {
        if (pagesPerSecond == null && Url.of(url).isLoopback()) {
            return Duration.ZERO;
        }
        return Duration.ofMillis(
                Math.round(1000 / Objects.requireNonNullElse(pagesPerSecond, POLITE_PAGES_PER_SECOND)));
    }
}
