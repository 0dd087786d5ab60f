package io.sitelift.internal.compose;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import java.util.List;

/**
 * A component, or one piece of default content, ready to go into a section.
 *
 * @param backdrops the pictures that lay behind it
 * @param sharing whether it may, or must, become a fragment
 * @param type names its fragment
 */
public record SectionPart(
        List<Flow> flows, Stripe band, List<Span> backdrops, Place place, Sharing sharing, String type) {
    /** How it sits among its neighbours. */
    public enum Place {
        FLOWING,
        /** It starts a section. */
        AFTER_A_BREAK,
        /** It has a section to itself. */
        ALONE
    }

    /** Whether it goes into a document of its own. */
    public enum Sharing {
        NEVER,
        IF_REPEATED,
        ALWAYS
    }
}
