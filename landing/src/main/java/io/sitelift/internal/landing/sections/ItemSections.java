package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sections of repeated items: cards, features, quotations, figures, questions, pictures and fields. */
final class ItemSections {
    private final DetectedPage page;
    private final Filler filler;

    ItemSections(DetectedPage page) {
        this.page = page;
        filler = new Filler(page);
    }

    /** The parts of each item. A component without items is its own one item. */
    static List<List<Part>> items(Component component) {
        List<List<Part>> items = List.copyOf(component.anatomy().stream()
                .filter(part -> part.item() != null)
                .collect(Collectors.groupingBy(
                        part -> Objects.requireNonNull(part.item()), TreeMap::new, Collectors.toList()))
                .values());
        return items.isEmpty() ? List.of(component.anatomy()) : items;
    }

    PageSection of(Component component) {
        List<List<Part>> items = items(component);
        String kind = kind(component, items);
        PageSection section = PageSection.of(Kind.withId(kind).orElseThrow().name(), kind);
        ArrayNode list = Json.MAPPER.createArrayNode();
        for (List<Part> parts : items) {
            ObjectNode item = Json.MAPPER.createObjectNode();
            switch (kind) {
                case Kind.TESTIMONIALS -> quotation(parts, item);
                case Kind.STATS -> figure(parts, item);
                case Kind.FAQ -> question(parts, item);
                case Kind.GALLERY -> slide(parts, item);
                default -> card(parts, item, kind.equals(Kind.FEATURES));
            }
            if (!item.isEmpty()) {
                list.add(item);
            }
        }
        if (!kind.matches("faq|stats") && list.size() > 1) {
            section.fields().put(Field.LAYOUT, columns(component, list.size()) + "-column grid");
        }
        section.fields().set(Field.ITEMS, list);
        return section;
    }

    PageSection form(Component component) {
        PageSection section = PageSection.of("Form", "form");
        List<Part> fields = component.anatomy().stream()
                .filter(part -> part.type().equals("field"))
                .toList();
        Set<String> labels = new HashSet<>();
        for (Part field : fields) {
            Optional<Node> control = page.atom(field).map(Atom::node);
            String type = control.map(node -> node.is("textarea") ? "textarea" : node.attribute("type"))
                    .filter(name -> name.matches("textarea|email|tel|number|date|password|checkbox|radio"))
                    .orElse("text");
            // A short text just before a field is its label, whether or not the markup says so.
            int place = component.anatomy().indexOf(field);
            String label = component.anatomy().subList(Math.max(0, place - 1), place).stream()
                    .filter(part -> part.type().equals("text")
                            && Filler.text(part).length() <= 40
                            && !labels.contains(Filler.text(part)))
                    .map(Filler::text)
                    .findFirst()
                    .orElse(Objects.requireNonNullElse(field.text(), Field.placeholder("label")));
            labels.add(label);
            section.fields()
                    .withArray(Field.ITEMS)
                    .addObject()
                    .put(Field.LABEL, label)
                    .put("type", type);
        }
        filler.words(
                component.anatomy().stream()
                        .filter(part -> Filler.isText(part) && !labels.contains(Filler.text(part)))
                        .toList(),
                section.fields());
        component.anatomy().stream()
                .filter(part -> part.type().equals("button") && part.text() != null)
                .reduce((earlier, later) -> later)
                .ifPresent(button -> section.fields().put(Field.LINK_TEXT, button.text()));
        return section;
    }

    /** How many items stand in a row. */
    static int across(Component component) {
        List<Rect> boxes = component.anatomy().stream()
                .filter(part -> part.type().equals(Part.ITEM) && part.rect().hasArea())
                .map(Part::rect)
                .toList();
        return (int) boxes.stream()
                .mapToLong(box -> boxes.stream()
                        .filter(other -> other.y() <= box.centreY() && box.centreY() < other.bottom())
                        .count())
                .max()
                .orElse(1);
    }

    /** A slider that shows one item at a time becomes a grid. */
    private static int columns(Component component, int count) {
        int across = across(component);
        boolean slides = component.anatomy().stream()
                .anyMatch(part -> part.type().equals(Part.ITEM) && !part.rect().hasArea());
        int columns = across == 1 && slides ? Math.min(count, 3) : Math.min(across, 6);
        return columns == 5 ? (count == 5 ? 3 : 4) : columns;
    }

    private static String kind(Component component, List<List<Part>> items) {
        boolean quoted = items.stream()
                .allMatch(parts ->
                        parts.stream().anyMatch(part -> Filler.isText(part) && Words.isQuoted(Filler.text(part))));
        boolean pictured = items.stream()
                .anyMatch(parts -> parts.stream()
                        .anyMatch(part -> part.type().equals("image")
                                && (part.rect().width() >= 120 || !part.rect().hasArea())));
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

    private void card(List<Part> all, ObjectNode item, boolean withIcon) {
        // A teaser's last link is its button. Those before it are its date, author and tags.
        Optional<Part> action = all.stream()
                .filter(part -> part.type().matches("link|button") && Words.hasLetters(Filler.text(part)))
                .reduce((earlier, later) -> later);
        List<Part> parts = all.stream()
                .map(part -> part.type().matches("link|button")
                                && action.filter(part::equals).isEmpty()
                        ? new Part("text", part.rect(), part.item(), part.text(), part.href(), null)
                        : part)
                .toList();
        if (filler.title(parts).isEmpty()) {
            // A teaser's first short line serves as its title.
            Optional<Part> lead = parts.stream()
                    .filter(part -> (Filler.isText(part) || part.type().equals("link"))
                            && Filler.text(part).length() <= 80)
                    .findFirst();
            lead.ifPresent(part -> item.put(Field.TITLE, part.text()));
            filler.words(
                    parts.stream()
                            .filter(part -> lead.filter(part::equals).isEmpty())
                            .toList(),
                    item);
        } else {
            filler.words(parts, item);
        }
        filler.itemPicture(parts, item, withIcon);
        parts.stream()
                .filter(part -> !Filler.href(part).equals("#"))
                .findFirst()
                .filter(part -> !item.has(Field.LINK))
                .ifPresent(part -> item.put(Field.LINK, Filler.href(part)));
    }

    private void quotation(List<Part> parts, ObjectNode item) {
        List<String> texts = new ArrayList<>(texts(parts));
        texts.stream()
                .max(Comparator.comparingInt(text -> text.length() + (Words.isQuoted(text) ? 1000 : 0)))
                .ifPresent(quote -> {
                    texts.remove(quote);
                    item.put("quote", quote);
                });
        // A name and a role are short. Anything longer is more of the quotation.
        texts.forEach(text ->
                Field.append(item, text.length() > 80 ? "quote" : item.has("author") ? "role" : "author", text));
        filler.itemPicture(parts.stream().filter(part -> part.src() != null).toList(), item, false);
    }

    private static void figure(List<Part> parts, ObjectNode item) {
        List<String> texts = new ArrayList<>(texts(parts));
        texts.stream().filter(Words::isFigure).findFirst().ifPresent(figure -> {
            texts.remove(figure);
            item.put("value", figure);
        });
        texts.forEach(text -> Field.append(item, item.has(Field.LABEL) ? Field.BODY : Field.LABEL, text));
    }

    private static void question(List<Part> parts, ObjectNode item) {
        texts(parts).forEach(text -> Field.append(item, item.has("question") ? "answer" : "question", text));
    }

    private void slide(List<Part> parts, ObjectNode item) {
        filler.itemPicture(parts, item, false);
        texts(parts).forEach(text -> Field.append(item, item.has(Field.TITLE) ? Field.BODY : Field.TITLE, text));
    }

    private static List<String> texts(List<Part> parts) {
        return parts.stream()
                .filter(part -> Filler.isText(part) || part.type().matches("link|button"))
                .map(Filler::text)
                .filter(text -> text.codePoints().anyMatch(Character::isLetterOrDigit))
                .toList();
    }
}
