package io.sitelift.internal.loss;

import io.sitelift.internal.page.Words;

/**
 * A run of words, a picture or a link of a recorded page.
 *
 * @param value the words, the picture's source or the link's address
 * @param name what a person knows a picture or a link by
 * @param cause what to blame if it does not arrive
 */
public record ContentUnit(Kind kind, String value, String name, boolean shown, Cause cause) {
    /** What is counted. */
    public enum Kind {
        WORDS,
        PICTURE,
        LINK
    }

    /**
     * Units that are lost for one cause share a note.
     *
     * @param place the position in the record of the element that it applies to
     */
    record Cause(Reason reason, String detail, int place) {}

    /** How much it counts. */
    int weight() {
        return kind == Kind.WORDS ? WordStock.count(value) : 1;
    }

    ContentUnit blaming(Reason reason) {
        return new ContentUnit(kind, value, name, shown, new Cause(reason, "", 0));
    }

    /** The same on whichever page it stands. */
    String key() {
        return kind + " " + Words.tidy(value);
    }
}
