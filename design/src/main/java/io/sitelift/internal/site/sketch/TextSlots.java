package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.Inlines;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the slot of a heading, a paragraph, a button or a list, with rules for the links, marks and icons in it. */
final class TextSlots {
    private static final Pattern OF_A_LINE = Pattern.compile("text-(align|indent)|list-style-.*");
    private static final Pattern OF_A_BOX =
            Pattern.compile(PropertyGroups.PAINT.pattern() + "|(margin|padding)-.*|top|left|float|opacity");
    static final String LINK = " a";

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
                ? withInnerRoom(element, plain, passage)
                : CssSet.BLOCK.with(styles.look(container).own().only(OF_A_LINE));
        List<Rect> boxes = host.boxed() ? styles.look(element).boxes() : Device.each(device -> passage.rect());
        Sketch slot = Sketch.slot(element, boxes, typed(box, plain, container), kind, List.of(passage.flow()));
        if (host.boxed()) {
            styles.addExtras(element, slot, Sketch.OWN);
        }
        if (!SlotKinds.isButton(kind)) {
            voices.remove(Sketch.OWN);
            Set<Node> boxed = new HashSet<>();
            voices.forEach((key, text) ->
                    slot.rules().put(key, marked(text, container, !key.equals(LINK) && boxed.add(text))));
            addLink(passage, slot, voices.get(LINK), host);
        }
        if (kind.equals(SlotKinds.LIST)) {
            new ListEntries(styles, slot).addAll(element);
        } else if (!host.boxed() || !slot.own().desktop().is("display", "list-item")) {
            slot.restyle(css -> css.only(name -> !name.startsWith("list-style")));
        }
        slot.restyle(css -> css.without("border-collapse", "border-spacing"));
        if (host.boxed() && !kind.equals(SlotKinds.LIST) && sticksOut(passage, element)) {
            slot.restyle(css -> css.with("white-space", "nowrap"));
        }
        new InlineParts(styles, slot, element, host.boxed()).addAll(passage);
        return slot;
    }

    /** Whether it is one line that was wider than the room that it had, and so was never meant to wrap. */
    private static boolean sticksOut(Passage passage, Node element) {
        Rect words = passage.rect();
        Rect room = element.closest(above -> !above.equals(element) && !Inlines.isInline(above))
                .orElse(element)
                .box();
        boolean oneLine =
                words.hasArea() && words.height() < passage.node().style().fontSize() * 1.9;
        return oneLine
                && !element.style().outOfFlow()
                && (words.width() > element.box().width() + 2 || element.box().width() > room.width() + 2);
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
        Map<String, Node> voices = new LinkedHashMap<>();
        Map<String, Node> standIns = new LinkedHashMap<>();
        List<Span> spans = passage.spans();
        for (Node text : passage.parts().stream()
                .flatMap(part -> part.subtree().stream())
                .filter(node -> node.isText() && node.characters() > 0)
                .toList()) {
            String words = Words.tidy(text.ownText());
            List<Span> having = spans.stream()
                    .filter(span -> span.is(Span.Kind.TEXT) && span.text().contains(words))
                    .toList();
            Optional<Span> own = having.stream()
                    .min(Comparator.comparingInt(span -> span.text().length()));
            List<String> keys = own.map(TextSlots::keysOf).orElse(List.of());
            if (keys.size() > 1) {
                // Words with several marks get a rule of their own, and stand in only for marks that no others have.
                keys.forEach(key -> standIns.putIfAbsent(key, text));
                keys = List.of(" :is(%1$s %2$s, %2$s %1$s)"
                        .formatted(keys.get(0).strip(), keys.get(1).strip()));
            }
            keys.forEach(key ->
                    voices.merge(key, text, (one, other) -> other.characters() > one.characters() ? other : one));
        }
        standIns.forEach(voices::putIfAbsent);
        return voices;
    }

    private static List<String> keysOf(Span span) {
        if (span.href() != null) {
            return List.of(LINK);
        }
        return span.marks().isEmpty()
                ? List.of(Sketch.OWN)
                : span.marks().stream().sorted().map(mark -> " " + mark.tag()).toList();
    }

    /** The type of marked words. One of their marks also takes the box that they had, as a badge's or a raised sign's. */
    private CssSet marked(Node text, Node container, boolean takesBox) {
        CssSet type = styles.look(text).own().only(PropertyGroups.TYPE);
        Optional<Node> box = text.closest(node -> node.isElement()
                        && (node.equals(container) || styles.of(node).desktop().hasAny(OF_A_BOX)))
                .filter(node -> takesBox
                        && !node.equals(container)
                        && container.contains(node)
                        && node.characters() == text.characters()
                        && !node.is("li"));
        // The document has a line break where such a box began a line.
        return box.map(node -> styles.of(node)
                        .map(css -> css.uninherited()
                                .with("display", css.inlineLevel() ? css.get("display") : "inline-block"))
                        .with(type))
                .orElse(type);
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
            slot.rules().put(LINK, styles.of(element).map(Css::uninherited).with(underlined));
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

    /** The element's styles, with the room that its breaks and the wrappers of its words took within it. */
    private CssSet withInnerRoom(Node element, Node words, Passage passage) {
        List<Node> wrappers = new ArrayList<>();
        for (Node inner = words.parent();
                inner != null && element.contains(inner) && !inner.equals(element);
                inner = inner.parent()) {
            if (inner.leaves() == element.leaves()
                    && Objects.requireNonNull(inner.parent()).children().stream()
                                    .filter(Node::isElement)
                                    .count()
                            == 1
                    && !(inner.isLink() && !passage.is(Passage.BUTTON))) {
                wrappers.add(inner);
            }
        }
        int first = passage.parts().get(0).index();
        int last = passage.parts().get(passage.parts().size() - 1).last();
        List<Node> breaks = element.subtree().stream()
                .filter(node -> node.is("br") && node.laidOut())
                .toList();
        Map<String, Long> emptyLines = Map.of(
                "top",
                breaks.stream().filter(node -> node.index() < first).count(),
                "bottom",
                Math.max(0, breaks.stream().filter(node -> node.index() > last).count() - 1));
        CssSet own = styles.of(element);
        return CssSet.of(device -> {
            Css css = own.at(device);
            for (String side : Css.SIDES) {
                double room = emptyLines.getOrDefault(side, 0L) * lineHeight(css);
                for (Node wrapper : passage.is(Passage.LIST) ? List.<Node>of() : wrappers) {
                    Css inner = styles.look(wrapper).own().at(device);
                    room += inner.is("display", "inline") && emptyLines.containsKey(side)
                            ? 0
                            : inner.px("padding-" + side) + inner.px("margin-" + side);
                }
                css = room > 0 && !css.get("padding-" + side).endsWith("%")
                        ? css.with("padding-" + side, Css.pixels(css.px("padding-" + side) + room))
                        : css;
            }
            return css;
        });
    }
}
