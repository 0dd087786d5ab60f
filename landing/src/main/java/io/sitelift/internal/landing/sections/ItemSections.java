package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Sections of repeated items: cards, features, quotations, figures, questions and pictures. */
final class ItemSections {
    private static final int LONGEST_NAME = 80;

    private final DetectedPage page;
    private final Filler filler;

    ItemSections(DetectedPage page) {
        this.page = page;
        filler = new Filler(page);
    }

    PageSection of(Component component) {
        List<List<Passage>> items = page.items(component);
        String kind = kind(component, items);
        PageSection section = PageSection.of(Kind.withId(kind).orElseThrow().name(), kind);
        ArrayNode list = Json.MAPPER.createArrayNode();
        for (List<Passage> lines : items) {
            ObjectNode item = Json.MAPPER.createObjectNode();
            switch (kind) {
                case Kind.TESTIMONIALS -> quotation(lines, item);
                case Kind.STATS -> figure(lines, item);
                case Kind.FAQ -> inTurn(texts(lines), item, "question", "answer");
                case Kind.GALLERY -> {
                    filler.itemPicture(lines, item, Field.IMAGE);
                    inTurn(texts(lines), item, Field.TITLE, Field.BODY);
                }
                default -> card(lines, item, kind.equals(Kind.FEATURES) ? Field.ICON : Field.IMAGE);
            }
            if (!item.isEmpty()) {
                list.add(item);
            }
        }
        if (!kind.matches("faq|stats") && list.size() > 1) {
            section.fields().put(Field.LAYOUT, columns(page.itemBoxes(component), list.size()) + "-column grid");
        }
        section.fields().set(Field.ITEMS, list);
        if (!page.parts(component).items().isEmpty()) {
            filler.words(page.parts(component).loose(), section.fields());
        }
        return section;
    }

    /** How many items stand in a row. */
    static int across(List<Rect> boxes) {
        long most = 1;
        for (Rect box : boxes) {
            Predicate<Rect> beside = other -> other.y() <= box.centreY() && box.centreY() < other.bottom();
            most = Math.max(most, boxes.stream().filter(beside).count());
        }
        return (int) most;
    }

    /** A slider that shows one item at a time becomes a grid. */
    private static int columns(List<Rect> boxes, int count) {
        int across = across(boxes);
        boolean slides = !boxes.stream().allMatch(Rect::hasArea);
        int columns = across == 1 && slides ? Math.min(count, 3) : Math.min(across, 6);
        return columns == 5 ? (count == 5 ? 3 : 4) : columns;
    }

    private static String kind(Component component, List<List<Passage>> items) {
        boolean quoted = items.stream().allMatch(lines -> texts(lines).stream().anyMatch(Words::isQuoted));
        boolean pictured =
                items.stream().flatMap(List::stream).anyMatch(line -> line.is(Passage.IMAGE, Passage.BACKDROP));
        return switch (component.type()) {
            case Types.TESTIMONIAL -> Kind.TESTIMONIALS;
            case Types.STATS -> Kind.STATS;
            case Types.ACCORDION, Types.TABS -> Kind.FAQ;
            case Types.GALLERY, Types.LOGO_STRIP -> Kind.GALLERY;
            default ->
                quoted
                        ? Kind.TESTIMONIALS
                        : "images".equals(component.variant()) ? Kind.GALLERY : pictured ? Kind.CARDS : Kind.FEATURES;
        };
    }

    private void card(List<Passage> all, ObjectNode item, String pictureField) {
        // A teaser's last link is its button. Those before it are its date, author and tags.
        Optional<Passage> action = all.stream().filter(Filler::isLink).reduce((earlier, later) -> later);
        List<Passage> lines = all.stream()
                .map(line -> Filler.isLink(line) && !action.equals(Optional.of(line)) ? line.as(Passage.TEXT) : line)
                .toList();
        // Without a heading, its first short line serves as its title.
        Optional<Passage> lead = lines.stream()
                .filter(line -> Filler.hasWords(line)
                        && !line.is(Passage.BUTTON)
                        && line.words().length() <= LONGEST_NAME)
                .findFirst()
                .filter(line -> Filler.title(lines).isEmpty());
        lead.ifPresent(line -> item.put(Field.TITLE, line.words()));
        filler.words(Filler.without(lines, lead), item);
        filler.itemPicture(lines, item, pictureField);
        lines.stream()
                .map(filler::href)
                .filter(href -> !href.equals(Filler.NOWHERE))
                .findFirst()
                .ifPresent(href -> item.putIfAbsent(Field.LINK, item.textNode(href)));
    }

    private void quotation(List<Passage> lines, ObjectNode item) {
        List<String> texts = texts(lines);
        texts.stream()
                .max(Comparator.comparing(Words::isQuoted).thenComparingInt(String::length))
                .ifPresent(quote -> {
                    texts.remove(quote);
                    item.put("quote", quote);
                });
        // A name and a role are short. Anything longer is more of the quotation.
        texts.forEach(text -> Field.append(
                item, text.length() > LONGEST_NAME ? "quote" : item.has("author") ? "role" : "author", text));
        // A drawn quotation mark is no portrait.
        filler.itemPicture(
                lines.stream()
                        .filter(line ->
                                !line.node().is("svg") && !line.node().style().iconFont())
                        .toList(),
                item,
                Field.IMAGE);
    }

    private static void figure(List<Passage> lines, ObjectNode item) {
        List<String> texts = texts(lines);
        texts.stream().filter(Words::isFigure).findFirst().ifPresent(figure -> {
            texts.remove(figure);
            item.put("value", figure);
        });
        inTurn(texts, item, Field.LABEL, Field.BODY);
    }

    private static void inTurn(List<String> texts, ObjectNode item, String firstField, String restField) {
        texts.forEach(text -> Field.append(item, item.has(firstField) ? restField : firstField, text));
    }

    private static List<String> texts(List<Passage> lines) {
        return lines.stream()
                .filter(Filler::hasWords)
                .map(Passage::words)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
