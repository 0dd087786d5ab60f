package io.sitelift.internal.landing.edit;

/** A sentence was understood, but does not fit the page. Nothing has been changed. */
final class NotApplied extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotApplied(String reason) {
        super(reason);
    }
}
