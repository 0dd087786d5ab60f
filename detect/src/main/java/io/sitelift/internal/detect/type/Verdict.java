package io.sitelift.internal.detect.type;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a candidate is taken for.
 *
 * @param rival the type that came nearly as close, if one did
 * @param pin the rule that settled it, if one did
 */
public record Verdict(
        String type,
        @Nullable String variant,
        double confidence,
        List<String> evidence,
        @Nullable String rival,
        @Nullable Pin pin) {
    public Verdict(
            String type, @Nullable String variant, double confidence, List<String> evidence, @Nullable String rival) {
        this(type, variant, confidence, evidence, rival, null);
    }

    public static Verdict sure(String type, String fact) {
        return new Verdict(type, null, 0.95, List.of(fact), null);
    }

    public Verdict withVariant(@Nullable String name) {
        return new Verdict(type, name, confidence, evidence, rival, pin);
    }
}
