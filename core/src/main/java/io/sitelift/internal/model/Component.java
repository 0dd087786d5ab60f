package io.sitelift.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that an author would place once.
 *
 * @param rect in pixels of 01_clean.png; for a header or footer, of its own {@code picture}
 * @param widgetType the CMS's name for it
 * @param selector picks its elements on the page as the site serves it
 * @param items how many repeated items it has; 0 where it repeats nothing
 * @param anatomy its parts in order, in the same pixels as {@code rect}
 * @param picture a picture of it alone, relative to the page's folder; null if it is not composite, or on a lean page
 * @param anatomyPicture the same with its parts marked
 * @param fragment shared by the components that repeat word for word on several pages
 */
public record Component(
        String id,
        String type,
        @Nullable String variant,
        Rect rect,
        @Nullable String widgetType,
        @Nullable String elementId,
        String selector,
        int items,
        String text,
        double confidence,
        List<String> evidence,
        List<Part> anatomy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String picture,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String anatomyPicture,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String fragment) {

    public static final String HEADER = "header";
    public static final String FOOTER = "footer";
    public static final String UNKNOWN = "unknown";

    private static final int MARGIN_PX = 28;
    private static final int TALLEST_PICTURE_PX = 2400;

    public Component {
        Fields.required(type, "type");
        id = Fields.text(id);
        rect = Objects.requireNonNullElse(rect, Rect.NONE);
        selector = Fields.text(selector);
        text = Fields.text(text);
        evidence = Fields.list(evidence);
        anatomy = Fields.list(anatomy);
    }

    /** Whether it is the header or the footer, which are not in the clean picture. */
    public boolean chrome() {
        return type.equals(HEADER) || type.equals(FOOTER);
    }

    /** The part of the clean picture that a picture of it alone shows. */
    public Rect pictureArea(Rect clean) {
        return new Rect(rect.x(), rect.y(), rect.width(), Math.min(rect.height(), TALLEST_PICTURE_PX))
                .grown(rect.width() >= clean.width() - 4 ? 0 : MARGIN_PX)
                .intersection(clean);
    }

    public Component withPictures(@Nullable String plain, @Nullable String marked) {
        return new Component(
                id,
                type,
                variant,
                rect,
                widgetType,
                elementId,
                selector,
                items,
                text,
                confidence,
                evidence,
                anatomy,
                plain,
                marked,
                fragment);
    }

    /** The same, with its box and those of its parts moved. */
    public Component moved(int dx, int dy) {
        List<Part> parts = anatomy.stream()
                .map(part -> part.rect().hasArea() ? part.withRect(part.rect().moved(dx, dy)) : part)
                .toList();
        return new Component(
                id,
                type,
                variant,
                rect.moved(dx, dy),
                widgetType,
                elementId,
                selector,
                items,
                text,
                confidence,
                evidence,
                parts,
                picture,
                anatomyPicture,
                fragment);
    }

    public Component withFragment(@Nullable String name) {
        return new Component(
                id,
                type,
                variant,
                rect,
                widgetType,
                elementId,
                selector,
                items,
                text,
                confidence,
                evidence,
                anatomy,
                picture,
                anatomyPicture,
                name);
    }
}
