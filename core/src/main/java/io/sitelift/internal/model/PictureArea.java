package io.sitelift.internal.model;

import io.sitelift.internal.files.Fields;
import java.util.Objects;

/**
 * A part of a picture.
 *
 * @param file relative to the page's folder
 * @param size of the whole picture
 */
public record PictureArea(String file, PageComponents.Size size, Rect area) {
    public PictureArea {
        Fields.required(file, "file");
        size = Objects.requireNonNullElse(size, new PageComponents.Size(0, 0));
        area = Objects.requireNonNullElse(area, Rect.NONE).intersection(size.bounds());
    }

    /** {@code inner} is measured from this part's corner. */
    public PictureArea part(Rect inner) {
        return new PictureArea(file, size, inner.moved(area.x(), area.y()).intersection(area));
    }
}
