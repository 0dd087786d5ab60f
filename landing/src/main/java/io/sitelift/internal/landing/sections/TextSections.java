package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sections without items: the hero, text with or without a picture, a call to action, a video. */
final class TextSections {
    private static final int LEAST_HERO_PICTURE_PX = 280;

    private final DetectedPage page;
    private final Filler filler;
    private final Notes notes;

    TextSections(DetectedPage page, Notes notes) {
        this.page = page;
        this.notes = notes;
        filler = new Filler(page);
    }

    /** A link amid the text keeps its place as words. Those that end it become buttons. */
    PageSection running(List<Passage> all, boolean first) {
        List<Passage> lines = new ArrayList<>(all);
        int lastText = all.stream().map(Filler::isText).toList().lastIndexOf(true);
        lines.subList(0, lastText + 1).replaceAll(line -> line.is(Passage.LINK) ? line.as(Passage.TEXT) : line);
        return filled(PageSection.of(first ? "Introduction" : "Text", Kind.TEXT), lines, Field.IMAGES);
    }

    PageSection of(Component component) {
        List<Passage> lines = page.parts(component).inOrder();
        return switch (component.type()) {
            case Types.HERO -> hero("with-slides".equals(component.variant()) ? shownSlide(component) : lines);
            case Types.IMAGE -> picture(lines);
            case Types.VIDEO -> {
                PageSection video = filled(PageSection.of("Video", "video"), lines, Field.IMAGE);
                frame(lines).ifPresent(address -> video.fields().put(Field.VIDEO, address));
                yield video;
            }
            case Types.TABLE -> table(component);
            default -> text(component, lines);
        };
    }

    private PageSection filled(PageSection section, List<Passage> lines, String pictureField) {
        filler.words(lines, section.fields());
        filler.pictures(lines, section.fields(), pictureField);
        return section;
    }

    /** The address of the first player or frame. */
    private Optional<String> frame(List<Passage> lines) {
        return lines.stream()
                .filter(line -> line.is(Passage.VIDEO, Passage.EMBED))
                .map(filler::href)
                .findFirst();
    }

    private PageSection picture(List<Passage> lines) {
        return filled(PageSection.of("Picture", "picture"), lines, Field.IMAGE);
    }

    private List<Passage> shownSlide(Component hero) {
        return page.parts(hero).inOrder().stream()
                .filter(line -> line.node().visible().hasArea())
                .toList();
    }

    private PageSection hero(List<Passage> lines) {
        Optional<Passage> lead = Filler.title(lines)
                .or(() -> lines.stream().filter(Filler::isText).findFirst());
        if (lead.isEmpty()) {
            return picture(lines);
        }
        Optional<String> frame = frame(lines);
        PageSection section = PageSection.of("Hero", frame.isPresent() ? Kind.VIDEO_HERO : Kind.HERO);
        ObjectNode fields = section.fields().put(Field.TITLE, lead.get().words());
        filler.words(Filler.without(lines, lead), fields);
        if (fields.has(Field.BODY)) {
            String[] body = fields.remove(Field.BODY).asText().split("\n", 2);
            fields.put(Field.SUBTITLE, body[0]);
            Stream.of(body).skip(1).forEach(more -> fields.put(Field.BODY, more));
        }
        // Small pictures about a hero are its ornaments.
        Predicate<Passage> ornament = line -> line.isPicture() && line.rect().width() < LEAST_HERO_PICTURE_PX;
        filler.pictures(lines.stream().filter(ornament.negate()).toList(), fields, Field.IMAGES);
        frame.ifPresent(address -> fields.put(Field.VIDEO, address));
        return section;
    }

    /** A table that is made of other elements has an item for each row. */
    private PageSection table(Component table) {
        notes.warn("The page's table becomes text, a line for each row.");
        PageSection section = PageSection.of("Table", Kind.TEXT);
        Parts parts = page.parts(table);
        filler.words(parts.loose(), section.fields());
        for (Parts.Item row : parts.items()) {
            List<String> cells = row.passages().stream()
                    .filter(Passage::isWorded)
                    .map(Passage::words)
                    .toList();
            Field.append(section.fields(), Field.BODY, String.join(" · ", cells));
        }
        return section;
    }

    private PageSection text(Component component, List<Passage> lines) {
        PageSection section = component.type().equals(Types.BANNER)
                ? PageSection.of("Call to action", "cta")
                : PageSection.of("Text", Kind.TEXT);
        ObjectNode fields = filled(section, lines, Field.IMAGE).fields();
        // A section has no picture behind its text, so that one stands beside it.
        Optional.ofNullable(fields.remove(Field.BACKGROUND_IMAGE))
                .ifPresent(behind -> fields.putIfAbsent(Field.IMAGE, behind));
        if (fields.has(Field.IMAGE)) {
            fields.put("imagePosition", "image-left".equals(component.variant()) ? "left" : "right");
        }
        frame(lines).ifPresent(address -> {
            notes.warn("The frame from " + address + " becomes a link.");
            Filler.addButton(fields, "Open", address);
        });
        return section;
    }
}
