package io.sitelift.internal.detect.type;

import org.jspecify.annotations.Nullable;

/** Knows one type of component. */
interface Detector {
    String type();

    Evidence weigh(Candidate candidate);

    default @Nullable String variant(Candidate candidate) {
        return null;
    }
}
