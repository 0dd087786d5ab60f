package io.sitelift.internal.port.verify;

import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.sample.BlockSample;
import io.sitelift.internal.port.sample.BlockSamples;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A port's checklist.
 *
 * @param samples the content for each variant
 */
public record Verification(List<Check> checklist, List<BlockSample> samples, List<Pictures> pictures) {
    /** A variant at one width, as PNGs. */
    public record Pictures(String variant, int width, Optional<byte[]> source, Optional<byte[]> target) {}

    /** A checklist of which nothing has been checked. */
    public static Verification open(Plan plan, String reason) {
        BlockSamples samples = new BlockSamples(plan);
        List<Check> checklist = Stream.of(Check.Item.values())
                .filter(item -> item != Check.Item.AUTO_BLOCKING
                        || !plan.analysis().autoBlocking().isEmpty())
                .map(item -> item.open(reason))
                .toList();
        return new Verification(checklist, samples.variants(samples.candidates().get(0)), List.of());
    }
}
