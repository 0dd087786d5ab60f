package io.sitelift.internal.render;

import io.sitelift.internal.draw.Annotator;
import io.sitelift.internal.model.Rect;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A picture as a report puts it on its page.
 *
 * @param window the part to show, where the file has more or is drawn over
 * @param overlay the boxes to draw over that part
 */
public record ShownPicture(String src, @Nullable Window window, Annotator.@Nullable Overlay overlay) {
    /** The CSS that shows a part of a picture at any width. */
    public record Window(int widthPx, String frameStyle, String pictureStyle) {
        /** {@code scale} is the greatest size at which to show it. */
        static Window on(Rect part, int pictureWidth, double scale) {
            double width = part.width();
            return new Window(
                    (int) (width * scale),
                    "aspect-ratio:" + part.width() + "/" + part.height(),
                    String.format(
                            Locale.ROOT,
                            "width:%.3f%%;margin:%.3f%% 0 0 %.3f%%",
                            100 * pictureWidth / width,
                            -100.0 * part.y() / width,
                            -100 * part.x() / width));
        }
    }
}
