package io.sitelift.internal.site.style;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How an element of the old page looks.
 *
 * @param pseudos by {@code ::before} and {@code ::after}
 * @param states its styles on a desktop, by {@code :hover} and {@code :focus-visible}
 * @param boxes on each device; without area where it is not laid out
 */
public record NodeLook(CssSet own, Map<String, CssSet> pseudos, Map<String, Css> states, List<Rect> boxes) {
    public Rect box(Device device) {
        return device.in(boxes);
    }

    /** For an element that no full record knows. */
    static NodeLook guessed(Node node) {
        List<String> pairs = new ArrayList<>(List.of(
                "display", node.laidOut() && !node.style().is(StyleProperty.DISPLAY, "inline") ? "block" : "inline"));
        for (StyleProperty property : List.of(
                StyleProperty.COLOR,
                StyleProperty.FONT_FAMILY,
                StyleProperty.FONT_SIZE,
                StyleProperty.FONT_WEIGHT,
                StyleProperty.TEXT_ALIGN)) {
            if (!node.style().get(property).isEmpty()) {
                pairs.addAll(List.of(
                        property.cssName(), CssValues.written(node.style().get(property))));
            }
        }
        return new NodeLook(
                CssSet.same(Css.NONE.with(pairs.toArray(String[]::new))),
                Map.of(),
                Map.of(),
                Device.each(device -> node.box()));
    }
}
