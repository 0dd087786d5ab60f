package io.sitelift.internal.render;

import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.Rect;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A picture of one component.
 *
 * @param window the part to show, where the file is a whole page
 * @param thin whether it is so wide and low that it needs a line of its own
 * @param loading eager or lazy
 */
public record Picture(String src, String alt, @Nullable Window window, boolean thin, String loading, PageLink page) {
    /** The CSS that shows a part of a picture at any width. */
    public record Window(int widthPx, String frameStyle, String pictureStyle) {
        /** A heading at its own size would shout down the report. */
        private static final double SCALE = 0.7;

        private static final int MARGIN_PX = 12;
        private static final int TALLEST_PX = 700;

        static Optional<Window> on(Rect component, PageComponents.Size page) {
            Rect part = component.grown(MARGIN_PX).intersection(new Rect(0, 0, page.width(), page.height()));
            if (!part.hasArea()) {
                return Optional.empty();
            }
            double width = part.width();
            int height = Math.min(part.height(), TALLEST_PX);
            return Optional.of(new Window(
                    (int) (width * SCALE),
                    "aspect-ratio:" + part.width() + "/" + height,
                    String.format(
                            Locale.ROOT,
                            "width:%.3f%%;margin:%.3f%% 0 0 %.3f%%",
                            100 * page.width() / width,
                            -100 * part.y() / width,
                            -100 * part.x() / width)));
        }
    }
}
