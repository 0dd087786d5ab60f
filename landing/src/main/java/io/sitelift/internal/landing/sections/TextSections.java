package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sections without items: the hero, text with or without a picture, a call to action, a video. */
final class TextSections {
    private final Filler filler;

    TextSections(DetectedPage page) {
        filler = new Filler(page);
    }

    PageSection running(List<Part> parts, boolean first) {
        PageSection section = PageSection.of(first ? "Introduction" : "Text", Kind.TEXT);
        filler.words(parts, section.fields());
        filler.pictures(parts, section.fields(), Field.IMAGES);
        return section;
    }

    PageSection of(Component component, Notes notes) {
        List<Part> parts = component.anatomy();
        Optional<String> frame = parts.stream()
                .filter(part -> part.type().matches("video|embed"))
                .map(Part::src)
                .filter(src -> src != null && src.startsWith("http"))
                .findFirst();
        return switch (component.type()) {
            case Types.HERO -> hero(component, frame, notes);
            case Types.IMAGE -> picture(parts);
            case Types.VIDEO -> {
                PageSection video = PageSection.of("Video", "video");
                filler.words(parts, video.fields());
                filler.pictures(parts, video.fields(), Field.IMAGE);
                frame.ifPresent(address -> video.fields().put(Field.VIDEO, address));
                yield video;
            }
            case Types.TABLE -> table(component, notes);
            default -> text(component, frame, notes);
        };
    }

    private PageSection picture(List<Part> parts) {
        PageSection section = PageSection.of("Picture", "picture");
        filler.pictures(parts, section.fields(), Field.IMAGE);
        return section;
    }

    private PageSection hero(Component hero, Optional<String> frame, Notes notes) {
        boolean slides = "with-slides".equals(hero.variant());
        List<Part> parts = slides
                ? ItemSections.items(hero).stream()
                        .filter(slide -> slide.get(0).rect().hasArea())
                        .findFirst()
                        .orElse(hero.anatomy())
                : hero.anatomy();
        if (parts.stream().noneMatch(Filler::isText)) {
            return picture(parts);
        }
        if (parts.stream().anyMatch(part -> part.type().equals("field"))) {
            notes.warn("The form in the page's hero is left out. Add one with: --edit \"add a form after the hero\"");
        }
        PageSection section = PageSection.of("Hero", frame.isPresent() ? Kind.VIDEO_HERO : Kind.HERO);
        ObjectNode fields = section.fields();
        Optional<Part> lead = filler.title(parts)
                .or(() -> parts.stream().filter(Filler::isText).findFirst());
        lead.ifPresent(title -> fields.put(Field.TITLE, title.text()));
        filler.words(
                parts.stream()
                        .filter(part -> lead.filter(part::equals).isEmpty())
                        .toList(),
                fields);
        if (fields.has(Field.BODY)) {
            String[] lines = fields.remove(Field.BODY).asText().split("\n", 2);
            fields.put(Field.SUBTITLE, lines[0]);
            Stream.of(lines).skip(1).forEach(more -> fields.put(Field.BODY, more));
        }
        // Small pictures about a hero are its ornaments.
        filler.pictures(
                parts.stream()
                        .filter(part ->
                                !part.type().equals("image") || part.rect().width() >= 280)
                        .toList(),
                fields,
                Field.IMAGES);
        frame.ifPresent(address -> fields.put(Field.VIDEO, address));
        return section;
    }

    private PageSection table(Component table, Notes notes) {
        notes.warn("The page's table becomes text, a line for each row.");
        PageSection section = PageSection.of("Table", Kind.TEXT);
        ItemSections.items(table)
                .forEach(row -> Field.append(
                        section.fields(),
                        Field.BODY,
                        row.stream()
                                .map(Filler::text)
                                .filter(text -> !text.isBlank())
                                .collect(Collectors.joining(" · "))));
        return section;
    }

    private PageSection text(Component component, Optional<String> frame, Notes notes) {
        PageSection section = component.type().equals(Types.BANNER)
                ? PageSection.of("Call to action", "cta")
                : PageSection.of("Text", Kind.TEXT);
        ObjectNode fields = section.fields();
        filler.words(component.anatomy(), fields);
        filler.pictures(component.anatomy(), fields, Field.IMAGE);
        // A section has no picture behind its text, so that one stands beside it.
        Optional.ofNullable(fields.remove(Field.BACKGROUND_IMAGE))
                .ifPresent(behind -> fields.putIfAbsent(Field.IMAGE, behind));
        if (fields.has(Field.IMAGE)) {
            fields.put("imagePosition", "image-left".equals(component.variant()) ? "left" : "right");
        }
        frame.ifPresent(address -> {
            notes.warn("The frame from " + address + " becomes a link.");
            Filler.addButton(fields, new Part("button", Rect.NONE, null, "Open", address, null));
        });
        return section;
    }
}
