package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.dom.Node;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Surface;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How much a block's background differs from what is around it. */
final class Contrast {
    private static final Pattern CHANNELS = Pattern.compile("rgba?\\((\\d+), (\\d+), (\\d+)");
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
        Matcher a = CHANNELS.matcher(one);
        Matcher b = CHANNELS.matcher(other);
        if (!a.find() || !b.find()) {
            return one.equals(other) ? 0 : STRONG;
        }
        return IntStream.rangeClosed(1, 3)
                .map(channel -> Math.abs(Integer.parseInt(a.group(channel)) - Integer.parseInt(b.group(channel))))
                .max()
                .orElse(0);
    }
}
