package io.sitelift.internal.landing.read;

import io.sitelift.internal.landing.picture.PagePicture;
import io.sitelift.internal.landing.sections.DetectedPage;
import io.sitelift.internal.model.Rect;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts pictures out of a picture of the whole page, which is decoded only if one is needed. */
final class Cutouts {
    private final DetectedPage page;
    private final int width;
    private final Optional<byte[]> whole;
    private @Nullable PagePicture canvas;

    Cutouts(DetectedPage page, int width, Optional<byte[]> whole) {
        this.page = page;
        this.width = width;
        this.whole = whole;
    }

    Optional<byte[]> of(String picture) {
        Optional<Rect> place = page.place(picture);
        if (place.isEmpty() || whole.isEmpty()) {
            return Optional.empty();
        }
        if (canvas == null) {
            canvas = PagePicture.read(whole.get(), "The page's picture");
        }
        return canvas.crop(place.get(), width);
    }
}
