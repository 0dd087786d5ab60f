package io.sitelift.internal.analysis;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one page.
 *
 * @param visited whether the browser went to it, as opposed to its record being used
 * @param error null for a page that is done
 * @param warnings those of a new recording
 */
public record PageOutcome(
        PageEntry page, boolean visited, @Nullable PageError error, List<Warning> warnings) {
    public boolean failed() {
        return error != null;
    }
}
