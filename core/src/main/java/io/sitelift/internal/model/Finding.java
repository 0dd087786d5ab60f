package io.sitelift.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A reason to doubt a page's detection.
 *
 * @param code uncovered-content, oversized-component or doubtful-type
 * @param severity from 0 to 1
 * @param component the id of the component concerned
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
        String code,
        String message,
        double severity,
        @Nullable String component) {}
