package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.NodeLook;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the slot of a heading, a paragraph, a button or a list, with rules for the links, marks and icons in it. */
final class TextSlots {
    private static final Pattern OF_A_LINE = Pattern.compile("text-(align|indent)|list-style-.*");
    private static final Pattern OF_MARKED_WORDS = Pattern.compile(PropertyGroups.TYPE.pattern() + "|background-.*");
    private static final String LINK = " a";

    private final BoxStyles styles;

    TextSlots(BoxStyles styles) {
        this.styles = styles;
    }

    Sketch of(Passage passage, PassageHosts.Host host) {
        String kind = SlotKinds.of(passage.flow());
        Node element = host.first().closest(Node::isElement).orElseThrow();
        Node container =
                host.boxed() ? element : Objects.requireNonNullElse(host.first().parent(), element);
        Map<String, Node> voices = voices(passage);
        Node plain = SlotKinds.isButton(kind)
                ? voices.values().stream()
                        .max(Comparator.comparingInt(Node::characters))
                        .orElse(container)
                : voices.getOrDefault(Sketch.OWN, container);
        CssSet box = host.boxed()
                ? styles.of(element)
                : CssSet.BLOCK.with(styles.look(container).own().only(OF_A_LINE));
        List<Rect> boxes = host.boxed() ? styles.look(element).boxes() : Device.each(device -> passage.rect());
        Sketch slot = Sketch.slot(element, boxes, typed(box, plain, container), kind, List.of(passage.flow()));
        if (host.boxed()) {
            styles.addExtras(element, slot, Sketch.OWN);
        }
        if (!SlotKinds.isButton(kind)) {
            voices.remove(Sketch.OWN);
            voices.forEach(
                    (key, text) -> slot.rules().put(key, styles.look(text).own().only(OF_MARKED_WORDS)));
            addLink(passage, slot, voices.get(LINK), host);
        }
        if (kind.equals(SlotKinds.LIST)) {
            addEntries(element, slot);
        } else if (!host.boxed() || !slot.own().desktop().is("display", "list-item")) {
            slot.restyle(css -> css.only(name -> !name.startsWith("list-style")));
        }
        slot.restyle(css -> css.without("border-collapse", "border-spacing"));
        addInlinePictures(passage, slot, element);
        return slot;
    }

    /** The box with the type of its words. Lines are as high as the taller of the two makes them. */
    private CssSet typed(CssSet box, Node words, Node container) {
        return CssSet.of(device -> {
            Css type = styles.look(words).own().at(device);
            Css strut = styles.look(container).own().at(device);
            Css css = box.at(device).without(PropertyGroups.TYPE).with(type.only(PropertyGroups.TYPE));
            css = strut.has("text-decoration") ? css.with("text-decoration", strut.get("text-decoration")) : css;
            boolean shorter = type.px("font-size") != strut.px("font-size") && lineHeight(strut) > lineHeight(type);
            return shorter && !strut.arranges() && !strut.inlineLevel()
                    ? css.with("line-height", Css.pixels(lineHeight(strut)))
                    : css;
        });
    }

    static double lineHeight(Css css) {
        String height = css.get("line-height");
        return css.isPx("line-height")
                ? css.px("line-height")
                : css.px("font-size") * (height.matches("[\\d.]+") ? Double.parseDouble(height) : 1.15);
    }

    /** For plain words, links and each mark, the longest piece of text that is written so. */
    private static Map<String, Node> voices(Passage passage) {
        Map<String, Node> voices = new TreeMap<>();
        List<Span> spans = passage.spans();
        for (Node text : passage.parts().stream()
                .flatMap(part -> part.subtree().stream())
                .filter(node -> node.isText() && node.characters() > 0)
                .toList()) {
            String words = Words.tidy(text.ownText());
            List<Span> having = spans.stream()
                    .filter(span -> span.is(Span.Kind.TEXT) && span.text().contains(words))
                    .toList();
            having.stream()
                    .min(Comparator.comparingInt(span -> span.text().length()))
                    .ifPresent(span -> voices.merge(
                            keyOf(span), text, (one, other) -> other.characters() > one.characters() ? other : one));
        }
        return voices;
    }

    private static String keyOf(Span span) {
        if (span.href() != null) {
            return LINK;
        }
        return Stream.of(
                        Span.Mark.CODE,
                        Span.Mark.BOLD,
                        Span.Mark.ITALIC,
                        Span.Mark.UNDERLINE,
                        Span.Mark.STRIKE,
                        Span.Mark.SUPERSCRIPT,
                        Span.Mark.SUBSCRIPT)
                .filter(span.marks()::contains)
                .map(mark -> " " + mark.tag())
                .findFirst()
                .orElse(Sketch.OWN);
    }

    /** A link within the slot brings its own box. One around it has become a box or the slot itself. */
    private void addLink(Passage passage, Sketch slot, @Nullable Node words, PassageHosts.Host host) {
        Optional<Node> link = Optional.ofNullable(words)
                .or(() -> passage.parts().stream()
                        .flatMap(part -> part.subtree().stream())
                        .filter(node -> node.closest(Node::isLink).isPresent())
                        .findFirst())
                .flatMap(node -> node.closest(SourcePage::leadsSomewhere));
        if (link.isEmpty()) {
            return;
        }
        Node element = link.get();
        CssSet ofLink = styles.look(element).own();
        CssSet type = slot.rules().getOrDefault(LINK, ofLink).only(PropertyGroups.TYPE);
        CssSet underlined = CssSet.of(device -> type.at(device).has("text-decoration")
                ? type.at(device)
                : type.at(device).with("text-decoration", ofLink.at(device).get("text-decoration")));
        boolean inside = host.nodes().stream()
                .anyMatch(node -> node.contains(element) && !(host.boxed() && node.equals(element)));
        if (inside) {
            slot.rules()
                    .put(
                            LINK,
                            styles.of(element)
                                    .map(css -> css.only(name -> !Css.isInherited(name)))
                                    .with(underlined));
            styles.addExtras(element, slot, LINK);
        } else {
            slot.rules()
                    .put(
                            LINK,
                            CssSet.of(device -> slot.own().at(device).arranges()
                                    ? underlined
                                            .at(device)
                                            .with(slot.own().at(device).only(PropertyGroups.ARRANGING))
                                            .with("display", "flex")
                                    : underlined.at(device)));
        }
    }

    private void addEntries(Node list, Sketch slot) {
        List<Node> entries = list.filledChildren();
        if (entries.isEmpty()) {
            return;
        }
        // The first and the last often differ from the rest, in their margins.
        Node usual = entries.get(entries.size() > 2 ? 1 : 0);
        slot.rules().put(" li", entry(usual));
        styles.addExtras(usual, slot, " li");
        Map.of(" li:first-child", entries.get(0), " li:last-child", entries.get(entries.size() - 1))
                .forEach((key, entry) -> {
                    if (!entry(entry).equals(entry(usual))) {
                        slot.rules().put(key, entry(entry));
                    }
                });
        Css ofEntry = styles.look(usual).own().desktop();
        slot.restyle(css -> css.with(ofEntry.only(name -> name.startsWith("list-style") || name.equals("text-align"))));
    }

    /** An entry has no boxes in the new page, so it takes over the spacing of one that it wraps. */
    private CssSet entry(Node entry) {
        CssSet own = styles.of(entry);
        Optional<Node> inner = entry.filledChildren().stream()
                .filter(child -> child.leaves() == entry.leaves()
                        && !child.isLink()
                        && !styles.look(child).own().desktop().inlineLevel())
                .findFirst();
        if (inner.isPresent()) {
            CssSet wrapped = styles.of(inner.get()).only(Pattern.compile("(margin|padding)-(top|bottom)|border-.*"));
            own = wrapped.with(own);
        }
        return own.map(css -> css.only(name -> !Css.isInherited(name)));
    }

    private void addInlinePictures(Passage passage, Sketch slot, Node host) {
        List<Node> nodes = passage.parts().stream()
                .flatMap(part -> part.subtree().stream())
                .filter(node -> node.isElement() && node.visible().hasArea())
                .toList();
        if (passage.spans().stream().anyMatch(span -> span.is(Span.Kind.PICTURE))) {
            nodes.stream()
                    .filter(Node::isMedia)
                    .findFirst()
                    .ifPresent(picture -> slot.rules()
                            .put(
                                    " img",
                                    styles.of(picture)
                                            .map(css -> css.only(name -> !Css.isInherited(name))
                                                    .with(
                                                            "width",
                                                            "auto",
                                                            "height",
                                                            Css.pixels(picture.box()
                                                                    .height())))));
        }
        if (passage.spans().stream().anyMatch(span -> span.is(Span.Kind.ICON))) {
            nodes.stream()
                    .filter(node -> node.is("svg") || Glyph.of(node).isPresent())
                    .findFirst()
                    .ifPresent(icon -> addIcon(icon, slot, host));
        }
    }

    private void addIcon(Node icon, Sketch slot, Node host) {
        NodeLook look = styles.look(icon);
        CssSet box = icon.equals(host) || icon.isLink()
                ? CssSet.same(Css.NONE.with("display", icon.is("svg") ? "block" : "inline"))
                : styles.of(icon).map(css -> css.only(name -> !Css.isInherited(name) || name.equals("text-align")));
        if (icon.is("svg")) {
            slot.rules().put(" .icon", CssSet.of(device -> {
                Rect size = look.box(device).hasArea() ? look.box(device) : icon.box();
                Css css = box.at(device)
                        .with(
                                "width",
                                Css.pixels(size.width()),
                                "height",
                                Css.pixels(size.height()),
                                "flex-shrink",
                                "0");
                return css.is("display", "inline") ? css.with("display", "inline-block") : css;
            }));
            return;
        }
        CssSet glyph = look.pseudos().values().stream()
                .filter(pseudo -> pseudo.desktop().get("content").length() > 2)
                .findFirst()
                .orElse(look.own());
        CssSet drawn = glyph.desktop().paints() || glyph.desktop().hasAny(PropertyGroups.MARGINS)
                ? box.with(glyph.map(css -> BoxStyles.tidied(css, Css.BLOCK)
                        .only(name -> !Css.isInherited(name) || name.equals("text-align"))
                        .without("content")))
                : box;
        slot.rules().put(" .icon", drawn.with(glyph.only(Pattern.compile("color|font-size|line-height"))));
        // The icon takes the place of the pseudo-element that drew it.
        String key = icon.equals(host) ? Sketch.OWN : icon.isLink() ? LINK : " .icon";
        Glyph.of(icon).ifPresent(found -> slot.rules().remove(key + found.pseudo()));
    }
}
