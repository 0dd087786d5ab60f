package io.sitelift.internal.capture;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to capture, and where from.
 *
 * @param only {@code site} or {@code site:variant}; empty for every mapping
 * @param baseUrl outranks the project's {@code edsSample.baseUrl}
 */
public record CaptureOptions(
        List<String> only,
        boolean headed,
        @Nullable String baseUrl,
        @Nullable Path repository) {}
