package io.sitelift.internal.survey;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.LeanPictures;
import io.sitelift.internal.model.PageComponents;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a component, kept whole to be shown.
 *
 * @param page the slug of its page
 * @param pagePicture the size of that page's clean picture
 * @param lean that page's lean pictures, if it has such
 */
public record Example(
        String page,
        PageComponents.Size pagePicture,
        @Nullable LeanPictures lean,
        Component component) {
    private static final int TALL_PX = 1200;
    private static final int ENOUGH_PARTS = 8;

    /** Instances without words are taken to differ from page to page. */
    boolean repeats(Example other) {
        String text = component.text();
        return text.equals(other.component.text()) && (!text.isEmpty() || page.equals(other.page));
    }

    /** How well it would serve as the picture of its kind: sure, not too tall, and with something to see. */
    double merit() {
        return component.confidence()
                - (component.rect().height() > TALL_PX ? 0.3 : 0)
                - (component.rect().hasArea() ? 0 : 1)
                + 0.02 * Math.min(ENOUGH_PARTS, component.anatomy().size());
    }
}
