package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.page.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts the parts of a component, or of one of its items, into plain fields. */
final class Filler {
    private static final int SMALL_PICTURE_PX = 64;
    private static final int SUBTITLE_LENGTH = 160;

    private final DetectedPage page;

    Filler(DetectedPage page) {
        this.page = page;
    }

    static boolean isText(Part part) {
        return !Fields.text(part.text()).isBlank()
                && !isPicture(part)
                && !part.type().matches("button|link|field|video|embed");
    }

    static boolean isPicture(Part part) {
        return part.type().matches("image|icon");
    }

    static String text(Part part) {
        String text = Fields.text(part.text());
        return part.type().equals("list") ? text.replaceAll("(?m)^(?=.)", "• ") : text;
    }

    /** An address that a static page can lead to. */
    static String href(Part part) {
        String href = Fields.text(part.href());
        return href.matches("(?is)(https?|mailto|tel):.*") ? href : "#";
    }

    static void addButton(ObjectNode fields, Part button) {
        if (fields.has(Field.LINK_TEXT)) {
            fields.withArray(Field.BUTTONS)
                    .addObject()
                    .put(Field.LABEL, button.text())
                    .put(Field.LINK, href(button));
        } else {
            fields.put(Field.LINK_TEXT, button.text()).put(Field.LINK, href(button));
        }
    }

    /** The heading that stands out most; a linked line where a teaser has nothing else. */
    Optional<Part> title(List<Part> parts) {
        return parts.stream()
                .filter(part -> part.type().equals("heading"))
                .reduce((best, next) -> page.size(next) > page.size(best) ? next : best);
    }

    void words(List<Part> parts, ObjectNode fields) {
        Optional<Part> title = fields.has(Field.TITLE) ? Optional.empty() : title(parts);
        title.ifPresent(part -> fields.put(Field.TITLE, part.text()));
        for (Part part : parts) {
            if (title.filter(part::equals).isPresent()) {
                continue;
            }
            boolean aside = title.isPresent()
                    && !fields.has(Field.SUBTITLE)
                    && !fields.has(Field.BODY)
                    && text(part).length() <= SUBTITLE_LENGTH
                    && (part.type().equals("heading") || parts.indexOf(part) < parts.indexOf(title.get()));
            if (isText(part)) {
                Field.append(fields, aside ? Field.SUBTITLE : Field.BODY, text(part));
            } else if (part.type().matches("button|link") && Words.hasLetters(text(part))) {
                addButton(fields, part);
            }
        }
    }

    /** The first picture goes into {@code field}, one behind the text into backgroundImage, and the others into images. */
    void pictures(List<Part> parts, ObjectNode fields, String field) {
        for (Part picture : parts.stream()
                .filter(part -> part.type().equals("image")
                        && Math.min(part.rect().width(), part.rect().height()) >= SMALL_PICTURE_PX)
                .toList()) {
            boolean behind = isBehind(picture, parts);
            String name = behind && !fields.has(Field.BACKGROUND_IMAGE) ? Field.BACKGROUND_IMAGE : field;
            put(
                    picture,
                    name.equals(Field.IMAGES) || fields.has(name)
                            ? fields.withArray(Field.IMAGES).addObject()
                            : fields,
                    fields.has(name) || name.equals(Field.IMAGES) ? Field.IMAGE : name,
                    behind);
        }
    }

    /** An item has one picture: its largest, or else its icon. */
    void itemPicture(List<Part> parts, ObjectNode fields, boolean asIcon) {
        parts.stream()
                .filter(part -> isPicture(part)
                        && (part.rect().height() >= 24 || (!part.rect().hasArea() && part.src() != null)))
                .max(Comparator.comparingLong(part -> part.rect().area()))
                .ifPresent(
                        picture -> put(picture, fields, asIcon ? Field.ICON : Field.IMAGE, isBehind(picture, parts)));
    }

    void put(Part picture, ObjectNode fields, String field, boolean behindText) {
        fields.put(field, page.picture(picture, behindText));
        if (picture.text() != null && !fields.has(Field.IMAGE_ALT)) {
            fields.put(Field.IMAGE_ALT, picture.text());
        }
    }

    private static boolean isBehind(Part picture, List<Part> parts) {
        List<Part> texts = parts.stream()
                .filter(part -> isText(part) && part.rect().hasArea())
                .toList();
        return !texts.isEmpty()
                && texts.stream()
                                        .filter(text -> text.rect().shareIn(picture.rect()) > 0.7)
                                        .count()
                                * 2
                        > texts.size();
    }
}
