package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Graphic;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.View;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item's boxes, counted from the header's top and from the side where its lines start.
 *
 * @param trail null also where the graphic after the words is only the arrow of a menu
 */
public record ItemBoxes(
        Item item,
        Box box,
        @Nullable Box text,
        @Nullable Box lead,
        @Nullable Box trail) {
    private static final int WIDEST_ARROW_PX = 30;

    static ItemBoxes of(Item item, View view) {
        Graphic lead = item.lead();
        Graphic trail = item.trail();
        boolean arrow = trail != null && item.menu() != null && trail.box().width() <= WIDEST_ARROW_PX;
        Box text = item.runs().stream().map(Item.Run::box).reduce(Box::union).orElse(null);
        return new ItemBoxes(
                        item,
                        item.box(),
                        text,
                        lead == null ? null : lead.box(),
                        trail == null || arrow ? null : trail.box())
                .changed(box -> new Box(
                        view.rtl() ? view.area().width() - box.right() : box.x(),
                        box.y() - view.area().y(),
                        box.width(),
                        box.height()));
    }

    /** The box around its words and graphics. */
    Box ink() {
        return Stream.of(text, lead, trail)
                .filter(Objects::nonNull)
                .reduce(Box::union)
                .orElse(box);
    }

    ItemBoxes changed(UnaryOperator<Box> change) {
        return new ItemBoxes(
                item,
                change.apply(box),
                text == null ? null : change.apply(text),
                lead == null ? null : change.apply(lead),
                trail == null ? null : change.apply(trail));
    }

    /** The same with its box starting at {@code x}, and centred on {@code centreY}. */
    ItemBoxes placed(double x, double centreY) {
        return changed(part -> part.moved(x - box.x(), centreY - box.centreY()));
    }

    /** How many lines its words take. */
    int lines() {
        int lines = 0;
        Item.Run previous = null;
        for (Item.Run run : item.runs()) {
            lines += previous == null || startsLine(previous, run) ? 1 : 0;
            lines += run.wraps()
                    ? Math.max(
                            1, (int) Math.round(run.box().height() / (run.look().size() * 1.25)) - 1)
                    : 0;
            previous = run;
        }
        return Math.max(1, lines);
    }

    public static boolean startsLine(Item.Run previous, Item.Run run) {
        return run.box().sharedHeight(previous.box())
                < Math.min(run.box().height(), previous.box().height()) / 2;
    }
}
