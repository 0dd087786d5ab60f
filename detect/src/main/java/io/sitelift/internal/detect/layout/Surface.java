package io.sitelift.internal.detect.layout;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Style;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What sets a block off from its surroundings, the weakest first. */
public enum Surface {
    NONE,
    OUTLINE,
    COLOUR,
    PICTURE,
    VIDEO;

    private static final String CANVAS = "rgb(255, 255, 255)";
    private static final double COVERING = 0.8;

    Surface or(Surface other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean pictured() {
        return this == PICTURE || this == VIDEO;
    }

    /** What the element paints, itself or through empty layers that it holds. */
    static Surface of(Node node) {
        if (!node.isElement() || !node.visible().hasArea() || node.is("body")) {
            return NONE;
        }
        Surface surface = painted(node, node);
        for (Node child : node.children()) {
            if (child.leaves() == 0 && !child.isText()) {
                surface = child.subtree().stream()
                        .filter(layer -> node.visible().shareIn(layer.visible()) >= COVERING)
                        .map(layer -> painted(layer, node))
                        .reduce(surface, Surface::or);
            }
        }
        return surface;
    }

    /** The background colour that shows behind a node. */
    public static String colourBehind(@Nullable Node node) {
        return Optional.ofNullable(node)
                .flatMap(start -> start.closest(above -> above.style().filled()))
                .map(above -> above.style().get(StyleProperty.BACKGROUND_COLOR))
                .orElse(CANVAS);
    }

    private static Surface painted(Node layer, Node owner) {
        Style style = layer.style();
        if (style.backgroundPicture().isPresent()) {
            return PICTURE;
        }
        if (style.gradient()
                || (style.filled() && !style.is(StyleProperty.BACKGROUND_COLOR, colourBehind(owner.parent())))) {
            return COLOUR;
        }
        return style.outlined() ? OUTLINE : NONE;
    }
}
