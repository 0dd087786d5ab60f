package io.sitelift.internal.visit;

import java.time.Duration;
import java.time.Instant;

/** Decides when a host may be asked for its next page. Several threads may use it. */
public interface Pace {
    /** Takes the host's next turn, and says how long it is until then. */
    Duration reserve(String url, Instant now);

    /** A host that asks one worker to wait means all of them. */
    void holdUntil(String url, Instant time);

    /** How much is left of the pause that the host has asked for; zero if there is none. */
    Duration pauseLeft(String url, Instant now);
}
