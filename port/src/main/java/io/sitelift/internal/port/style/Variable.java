package io.sitelift.internal.port.style;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/**
 * A custom property that the block uses.
 *
 * @param definedIn the source's files and lines
 * @param value the source's
 * @param targetName what the ported code calls it
 * @param targetValue what it will be in the target
 * @param conflict whether the target gives the same name another value
 */
public record Variable(
        String name,
        Kind kind,
        List<String> definedIn,
        String value,
        Outcome outcome,
        String targetName,
        String targetValue,
        boolean conflict) {

    /** What a property is for. */
    public enum Kind {
        COLOUR,
        TYPE,
        SPACING,
        LAYOUT;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where its value comes from in the target. */
    public enum Outcome {
        BY_NAME,
        BY_VALUE,
        ADDED,
        /** The block's own styles or script set it. */
        OWN,
        /** Neither project defines it, but each use has a fallback. */
        FALLBACK,
        UNDEFINED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @JsonIgnore
    public boolean isMapped() {
        return outcome == Outcome.BY_NAME || outcome == Outcome.BY_VALUE;
    }
}
