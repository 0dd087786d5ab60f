package io.sitelift.internal.capture;

import io.sitelift.internal.mapping.Pair;
import java.util.Locale;

/**
 * How one mapping's capture went.
 *
 * @param detail the picture's file, or the cause and the cure
 */
public record Shot(Pair pair, Outcome outcome, String detail) {
    /** The ways in which a capture ends. */
    public enum Outcome {
        CAPTURED,
        /** The selector matches nothing that can be seen. */
        SKIPPED,
        /** The block's script failed. */
        BROKEN,
        /** The page could not be had. */
        FAILED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean captured() {
        return outcome == Outcome.CAPTURED;
    }
}
