package io.sitelift.internal.landing.vue;

import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.vue.PageView.Bit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The page's own markup for the fields that a component has no prop for, so that none is lost. */
final class Bits {
    private static final Set<String> OTHERS = Set.of(Field.LINK, Field.IMAGE_ALT, Field.VIDEO);

    private Bits() {}

    static boolean canShow(String key) {
        return Field.isWording(key) || Field.isPicture(key) || Field.isList(key) || OTHERS.contains(Field.plain(key));
    }

    /** The heading and the texts. */
    static List<Bit> words(Holder holder, String headingTag) {
        List<Bit> bits = new ArrayList<>();
        add(bits, holder, "figure", "", "value");
        add(bits, holder, "heading", headingTag, Field.TITLE, "question");
        add(bits, holder, "lead", "", Field.SUBTITLE);
        add(bits, holder, "text", "", Field.LABEL, "quote", Field.BODY, "answer", "author", "role");
        return bits;
    }

    /** Pictures, lists and buttons. {@code whole} has the fields that props took too, the alt text among them. */
    static List<Bit> others(Holder holder, Holder whole, String column) {
        List<Bit> bits = new ArrayList<>();
        String alt = whole.either(whole.named(Field.IMAGE_ALT));
        holder.named(Field.ICON)
                .forEach(key -> bits.add(new Bit("icon", holder.at(key), "", "", holder.entry(), List.of())));
        holder.named(Field.IMAGE, Field.BACKGROUND_IMAGE, Field.LOGO)
                .forEach(key -> bits.add(
                        new Bit("image", holder.at(key), alt.isEmpty() ? "''" : alt, "", holder.entry(), List.of())));
        add(bits, holder, "video", "", Field.VIDEO);
        for (String key : holder.named(Field.ITEMS, Field.IMAGES)) {
            Holder entry = holder.entries(key, holder.entry() ? "entry" : "item");
            List<Bit> parts = new ArrayList<>(words(entry, "h3"));
            List<Bit> more = others(entry, entry, "col-12");
            parts.addAll(0, more.stream().filter(Bits::isPicture).toList());
            parts.addAll(more.stream().filter(bit -> !isPicture(bit)).toList());
            bits.add(new Bit(
                    "list",
                    holder.at(key),
                    entry.expression(),
                    Field.plain(key).equals(Field.IMAGES) ? "col-md" : column,
                    false,
                    parts));
        }
        for (String key : holder.named(Field.GROUPS)) {
            Holder group = holder.entries(key, "group");
            List<Bit> parts = new ArrayList<>();
            add(parts, group, "strong", "", Field.TITLE);
            add(parts, group, "text", "", Field.BODY);
            group.named(Field.ITEMS).forEach(links -> parts.add(links("links", group, links)));
            bits.add(new Bit("list", holder.at(key), "group", "col-6 col-md", false, parts));
        }
        List<Bit> buttons = new ArrayList<>();
        if (!holder.named(Field.LINK, Field.LINK_TEXT).isEmpty()) {
            buttons.add(link("button", whole));
        }
        holder.named(Field.BUTTONS).forEach(key -> buttons.add(links("buttons", holder, key)));
        if (!buttons.isEmpty()) {
            // Buttons follow the words, and so come before a row of further pictures.
            bits.add(
                    holder.named(Field.IMAGES).isEmpty() ? bits.size() : 0,
                    new Bit("actions", "", "", "", false, buttons));
        }
        return bits;
    }

    static boolean hasParagraphs(List<Bit> bits) {
        return bits.stream().anyMatch(bit -> bit.kind().equals("text") || hasParagraphs(bit.parts()));
    }

    private static boolean isPicture(Bit bit) {
        return bit.kind().matches("icon|image");
    }

    private static Bit links(String kind, Holder holder, String key) {
        Bit link = link(kind, holder.entries(key, "link"));
        return new Bit(kind, link.value(), link.second(), holder.at(key), false, List.of());
    }

    private static Bit link(String kind, Holder holder) {
        String address = holder.either(holder.named(Field.LINK));
        List<String> texts = holder.named(Field.LINK_TEXT).isEmpty() || !kind.equals("button")
                ? holder.named(Field.LINK_TEXT, Field.LABEL, Field.TITLE)
                : holder.named(Field.LINK_TEXT);
        String target = address.isEmpty() ? "'#'" : address;
        return new Bit(kind, texts.isEmpty() ? target : holder.either(texts), target, "", holder.entry(), List.of());
    }

    private static void add(List<Bit> bits, Holder holder, String kind, String style, String... plainNames) {
        Stream.of(plainNames)
                .flatMap(name -> holder.named(name).stream())
                .forEach(key -> bits.add(
                        new Bit(kind, holder.at(key), "", style, holder.entry() || holder.isBlank(key), List.of())));
    }
}
