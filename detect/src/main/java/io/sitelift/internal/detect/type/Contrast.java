package io.sitelift.internal.detect.type;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Surface;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Optional;

/** How much a block's background differs from what is around it. */
final class Contrast {

    private static final int STRONG = 60;

    private Contrast() {}

    /** False for the faint tints with which sites merely tell one section from the next. */
    static boolean isStrong(Block block) {
        Optional<Atom> title = block.content().title();
        if (title.isEmpty() || block.wrappers().isEmpty()) {
            return false;
        }
        Node outermost = block.wrappers().get(block.wrappers().size() - 1);
        String around = Surface.colourBehind(outermost.parent());
        return outermost.subtree().stream()
                .filter(layer -> !layer.isText() && block.rect().shareIn(layer.visible()) > 0.7)
                .anyMatch(layer -> layer.style().gradient()
                        || (layer.style().filled()
                                && distance(layer.style().get(StyleProperty.BACKGROUND_COLOR), around) >= STRONG));
    }

    private static int distance(String one, String other) {
        Optional<Colour> first = Colour.parse(one);
        Optional<Colour> second = Colour.parse(other);
        if (first.isEmpty() || second.isEmpty()) {
            return one.equals(other) ? 0 : STRONG;
        }
        return Colour.distance(first.get().rgb(), second.get().rgb());
    }
}
