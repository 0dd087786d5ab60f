package io.sitelift.internal.authoring;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.PageSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Deals the parts of one item, or of a whole component, to the fields. */
final class Filling {
    /** The type of a field that takes an item's first words, whatever they are set as. */
    private static final String LABEL = "label";

    private static final int MOST_LIST_ENTRIES = 4;
    static final int TEXT_LENGTH = 160;
    private static final int MOST_FOR_A_FIELD = 4;
    /** The parts that can fill a field of each type, the best first. */
    private static final Map<String, List<String>> SOURCES = Map.of(
            "image",
            List.of("image", "icon"),
            "icon",
            List.of("icon", "image"),
            "button",
            List.of("button", "link"),
            "link",
            List.of("link", "button", Part.ITEM),
            "text",
            List.of("text", "list"),
            LABEL,
            List.of("heading", "text", "button", "link", "list"),
            "richtext",
            List.of("text", "list"),
            "quotation",
            List.of("text", "heading"),
            "video",
            List.of("video", "embed"),
            "embed",
            List.of("embed", "video"));

    private Filling() {}

    /** Each field's pieces, in the fields' order. The last field of a type takes what is left of that type. */
    static List<List<Piece>> of(List<EdsAuthoring.Field> fields, List<Part> parts) {
        List<Part> left = new ArrayList<>(parts);
        List<List<Piece>> filled = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            String type = fields.get(i).type();
            List<String> later = fields.subList(i + 1, fields.size()).stream()
                    .map(EdsAuthoring.Field::type)
                    .toList();
            if (type.equals(Piece.MENU)) {
                filled.add(takeMenu(left));
                continue;
            }
            List<String> sources = SOURCES.getOrDefault(type, List.of(type));
            boolean single = later.contains(type)
                    || Set.of(LABEL, "quotation", "image", "icon", "video", "embed")
                            .contains(type);
            List<Part> taken = left.stream()
                    .filter(part -> part.type().equals(type)
                            || (sources.contains(part.type())
                                    && (type.equals(LABEL)
                                            || type.equals("quotation")
                                            || !later.contains(part.type()))))
                    .filter(part -> piece(type, part).isPresent())
                    .sorted(
                            type.equals("quotation")
                                    ? Comparator.comparing(Filling::isUnquoted)
                                            .thenComparing(part ->
                                                    -Fields.text(part.text()).length())
                                    : Comparator.comparing(
                                            part -> single && !part.type().equals(type)))
                    .limit(single ? 1 : MOST_FOR_A_FIELD)
                    .toList();
            left.removeAll(taken);
            filled.add(FieldNotes.follow(
                    fields.get(i),
                    taken.stream()
                            .flatMap(part -> pieces(type, part))
                            .distinct()
                            .toList()));
        }
        return filled;
    }

    private static boolean isUnquoted(Part part) {
        return !Fields.text(part.text()).matches("(?s)[\"“„«»‘「『].*");
    }

    /** Whether the site's content fills a field of this type, and not the example that its block comes with. */
    static boolean fromSite(String type) {
        return SOURCES.containsKey(type) || type.equals("heading") || type.equals(Piece.MENU);
    }

    /** All up to the last plain link, since a menu often draws its current entry as a button. */
    private static List<Piece> takeMenu(List<Part> left) {
        int end = left.stream().map(Part::type).toList().lastIndexOf("link") + 1;
        List<Part> entries = left.subList(0, end).stream()
                .filter(part -> Set.of("link", "button").contains(part.type()))
                .toList();
        left.removeAll(entries);
        return entries.stream()
                .flatMap(part -> piece(Piece.MENU, part).stream())
                .limit(MOST_LIST_ENTRIES * 2)
                .toList();
    }

    /** A list has an entry on each line of its text. */
    private static Stream<Piece> pieces(String type, Part part) {
        if (!part.type().equals("list")) {
            return piece(type, part).stream();
        }
        return Fields.text(part.text())
                .lines()
                .limit(MOST_LIST_ENTRIES)
                .map(entry -> new Piece("text", "• " + PlainText.shortened(entry, TEXT_LENGTH), null));
    }

    /** A picture by its alt text, or else by its file's name. */
    static String described(String kind, String text, String source) {
        String file = source.matches("(?is)https?:.*")
                ? PageSummary.pathOf(source).replaceFirst("(?s)[?#].*", "").replaceFirst("(?s).*/", "")
                : "";
        String name = PlainText.shortened(text.isEmpty() ? file : text, TEXT_LENGTH / 2);
        return name.isEmpty() ? kind : kind + ": " + name;
    }

    static Optional<Piece> piece(String type, Part part) {
        String text = PlainText.shortened(Fields.text(part.text()), TEXT_LENGTH);
        String source = Fields.text(part.src());
        if (type.equals("image") || type.equals("icon")) {
            return Optional.of(
                    new Piece(type, described(part.type().equals("icon") ? "Icon" : "Picture", text, source), null));
        }
        if (type.equals("video") || type.equals("embed")) {
            return Optional.of(source)
                    .filter(url -> url.matches("(?is)https?:.*"))
                    .map(url -> new Piece(type, PlainText.shortened(url, TEXT_LENGTH), url));
        }
        String href = Fields.blankToNull(part.href());
        if (part.type().equals(Part.ITEM) || (text.isEmpty() && type.equals("link"))) {
            return Optional.ofNullable(href)
                    .filter(url -> url.matches("(?is)https?:.*"))
                    .map(url -> new Piece(type, PlainText.shortened(url, TEXT_LENGTH), url));
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(new Piece(type, text, href));
    }
}
