package io.sitelift.internal.detect.type;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one of the project's rules says.
 *
 * @param together whether neighbours that it matches make one component
 */
public record Pin(String type, @Nullable String variant, String field, boolean together) {
    public Verdict verdict(@Nullable String detectedVariant) {
        String fact = "set by " + field + (variant == null ? "" : " to the variant " + variant)
                + (together ? ", with its neighbours" : "");
        return new Verdict(type, variant == null ? detectedVariant : variant, 1, List.of(fact), null, this);
    }
}
