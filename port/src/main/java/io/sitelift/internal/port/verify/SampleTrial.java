package io.sitelift.internal.port.verify;

import io.sitelift.internal.port.sample.BlockSample;
import java.util.List;
import java.util.stream.Stream;

/**
 * One sample at one width, in both projects.
 *
 * @param bareSource the source's page without the block
 * @param bareTarget the same of the target, before the port
 */
record SampleTrial(
        BlockSample sample, int width, Showing source, Showing target, Showing bareSource, Showing bareTarget) {
    String label() {
        return sample.variant() + " at " + width + " px";
    }

    List<String> errors() {
        return target.errorsBeyond(bareTarget);
    }

    boolean works() {
        return target.works(bareTarget);
    }

    boolean worksInSource() {
        return source.works(bareSource);
    }

    /** Why a fault may not be the port's. Empty if nothing excuses one. */
    List<String> excuses() {
        boolean badCode = errors().stream()
                .anyMatch(error -> error.matches(".*(Reference|Syntax)Error.*")
                        && !source.errors().contains(error));
        if (worksInSource() || badCode) {
            return List.of();
        }
        List<String> unreachable = target.unreachableBeyond(bareTarget);
        Stream<String> needs = Stream.of(
                        "It needs " + String.join(", ", unreachable) + ", which the check cannot reach.")
                .filter(reason -> !unreachable.isEmpty());
        Stream<String> madeUp = Stream.of(
                        "It fails in the source too with this made-up content. Put a page with the block into either project, as a .plain.html file.")
                .filter(reason -> sample.origin() != BlockSample.Origin.PROJECT
                        && target.unlinked().isEmpty());
        return Stream.concat(needs, madeUp).limit(1).toList();
    }
}
