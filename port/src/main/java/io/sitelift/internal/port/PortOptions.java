package io.sitelift.internal.port;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to port, and how far to go.
 *
 * @param out null for a folder named after the block, in the current one
 * @param verify whether to run the block in a browser, which {@code apply} always does
 * @param online whether that browser may reach other hosts
 */
public record PortOptions(
        String block,
        Path from,
        Path to,
        @Nullable Path out,
        boolean apply,
        boolean verify,
        boolean force,
        boolean online) {}
