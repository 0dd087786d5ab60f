package io.sitelift.internal.port.link;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/**
 * A rule in the source's scripts.js that builds or loads the block by itself.
 *
 * @param function the lifecycle function that it is a step of
 * @param code the step, after any imports that it needs in the target
 * @param links the parts of addresses that it looks for
 * @param metadata the page metadata that it reads
 */
public record AutoBlocking(
        String function, int line, String code, State state, String note, List<String> links, List<String> metadata) {

    /** What becomes of a rule. */
    public enum State {
        ADDED,
        IN_TARGET,
        BY_HAND;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
