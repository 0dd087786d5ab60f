package io.sitelift.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part of a component's anatomy. The list is flat: a part of type {@code item} is followed by its fields.
 *
 * @param type item, image, icon, heading, text, list, button, link, field, video or embed; or a name from the project
 * @param rect without area for a part that is not on show, as in a closed panel
 * @param item the number, from 1, of the repeated item that it is or belongs to
 * @param text its words; for a picture the alt text, for a field the label
 * @param href where it leads, as an absolute address. It comes from the page and may have any scheme
 * @param src the address of a picture, video or frame
 * @param nodes for an item, the positions of its outermost nodes in the page's record
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Part(
        String type,
        Rect rect,
        @Nullable Integer item,
        @Nullable String text,
        @Nullable String href,
        @Nullable String src,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> nodes) {

    public static final String ITEM = "item";

    public Part {
        Fields.required(type, "type");
        rect = Objects.requireNonNullElse(rect, Rect.NONE);
        nodes = Fields.list(nodes);
    }

    public Part(
            String type,
            Rect rect,
            @Nullable Integer item,
            @Nullable String text,
            @Nullable String href,
            @Nullable String src) {
        this(type, rect, item, text, href, src, List.of());
    }

    public Part withNodes(List<Integer> positions) {
        return new Part(type, rect, item, text, href, src, positions);
    }

    Part withRect(Rect other) {
        return new Part(type, other, item, text, href, src, nodes);
    }
}
