package io.sitelift.internal.detect;

import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;

/** A component with the box that it keeps once no two overlap. */
record Placed(Found found, Rect rect) {
    boolean chrome() {
        return found.is(Component.HEADER) || found.is(Component.FOOTER);
    }
}
