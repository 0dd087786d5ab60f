package io.sitelift.internal.compose;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The stripe across the old page that something lay in. Each becomes a section.
 *
 * @param id the same for all that lies in one stripe
 * @param style dark or highlight for a stripe with a colour of its own, else empty
 */
public record Stripe(int id, String style) {
    private static final double FULL_WIDTH = 0.9;
    private static final double DARK = 0.45;

    static Stripe of(Node node, PageTree tree) {
        Predicate<Node> stripe = above -> above.isElement()
                && above.box().width() >= tree.snapshot().width() * FULL_WIDTH
                && above.shownLeaves() < tree.body().shownLeaves();
        String pageColour = tree.body().style().filled() ? colour(tree.body()) : "rgb(255, 255, 255)";
        Optional<Node> filled = node.closest(stripe.and(above -> above.style().filled()))
                .filter(above -> !colour(above).equals(pageColour));
        int id = node.closest(stripe.and(above -> above.is("section")
                        || filled.equals(Optional.of(above))
                        || above.style().gradient()
                        || above.style().backgroundPicture().isPresent()))
                .map(Node::index)
                .orElse(0);
        return new Stripe(
                id,
                filled.map(above -> isDark(colour(above)) ? "dark" : "highlight")
                        .orElse(""));
    }

    private static String colour(Node node) {
        return node.style().get(StyleProperty.BACKGROUND_COLOR);
    }

    private static boolean isDark(String colour) {
        return Colour.parse(colour)
                .filter(known -> known.alpha() >= 0.5 && known.brightness() < DARK * 255)
                .isPresent();
    }
}
