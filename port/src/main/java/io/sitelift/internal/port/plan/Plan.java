package io.sitelift.internal.port.plan;

import io.sitelift.internal.port.code.EdsProject;
import java.util.List;
import java.util.stream.Stream;

/**
 * A port, worked out but not written.
 *
 * @param files new to the target, or in place of its own
 * @param extended the target's styles.css and scripts.js with what they gain, if they gain anything
 * @param cssAdditions what styles.css gains, as a style sheet
 */
public record Plan(
        String block,
        EdsProject source,
        EdsProject target,
        Analysis analysis,
        List<PortedFile> files,
        List<PortedFile> extended,
        String cssAdditions) {

    /** All that applying the port writes. */
    public List<PortedFile> writes() {
        return Stream.concat(files.stream(), extended.stream()).toList();
    }
}
