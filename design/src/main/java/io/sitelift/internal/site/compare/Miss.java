package io.sitelift.internal.site.compare;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.look.Look;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run of the old page's text that the new page does not repeat.
 *
 * @param checks those that it fails
 * @param fresh {@link Rect#NONE} if it was not found
 * @param drop how much further it lies from the run above than it did; negative if nearer
 * @param cost its share of the page's text
 * @param look that of the smallest instance around it; null for the header, and for a footer that another page gave its look
 */
public record Miss(
        Set<TextCheck> checks,
        String words,
        Rect old,
        Rect fresh,
        int drop,
        double cost,
        @Nullable Look look) {}
