package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a page, or its footer, into one sketch: a slot for each passage, in the boxes that lay around it. */
public final class PageSketch {

    private static final int DEEPEST_ORNAMENT = 4;
    private static final int ARROW_PX = 120;
    private static final int HEADER_REACH_PX = 400;

    private final SourcePage source;
    private final BoxStyles styles;
    private final MediaSlots media;
    private final PassageHosts hosts;
    private final Predicate<Node> outside;

    private final IdentityHashMap<Passage, Sketch> slots = new IdentityHashMap<>();
    private final Map<Node, Sketch> replacing = new HashMap<>();
    private final Map<Node, List<Sketch>> leading = new HashMap<>();
    private final Set<Sketch> unboxed = new HashSet<>();
    private final BitSet covered = new BitSet();
    private final Sketch root;

    /**
     * @param outside says which elements belong to another part of the page
     * @param fileSizes gives the size of a picture's file; empty if it cannot be had
     */
    public PageSketch(
            SourcePage source,
            PageStyles page,
            List<Passage> passages,
            Predicate<Node> outside,
            Function<String, Optional<Rect>> fileSizes) {
        this.source = source;
        this.outside = outside;
        Set<Node> pictured = passages.stream()
                .filter(PageSketch::isBackground)
                .map(Passage::node)
                .collect(Collectors.toSet());
        Set<Node> read = passages.stream()
                .filter(passage -> !isBackground(passage))
                .flatMap(passage -> passage.parts().stream())
                .filter(Node::isPseudo)
                .collect(Collectors.toSet());
        styles = new BoxStyles(page, pictured, read);
        media = new MediaSlots(styles, page, fileSizes);
        hosts = new PassageHosts(passages, styles);
        placeFields(passages);
        passages.stream().filter(passage -> !passage.is(Passage.FIELD)).forEach(this::place);
        root = box(source.tree().body(), 0);
        // Content that lay in the box of other content, as a label's link does, follows that content.
        Sketch previous = null;
        for (Passage passage : passages) {
            Sketch slot = slots.get(passage);
            if (slot != null && !root.holds(slot)) {
                follow(previous, slot, passage.node().within(node -> node.is("caption")));
            }
            previous = slot == null ? previous : slot;
        }
    }

    public Sketch root() {
        return root;
    }

    /** Empty for a radio button or a box that is not the first of its name. */
    public Optional<Sketch> slotOf(Passage passage) {
        return Optional.ofNullable(slots.get(passage));
    }

    private void follow(@Nullable Sketch previous, Sketch slot, boolean isCaption) {
        if (previous == null) {
            root.add(slot);
        } else if (isCaption && previous.kind().equals(SlotKinds.TABLE)) {
            slot.restyle(css -> css.with("display", "block"));
            previous.replaceWith(List.of(slot, previous));
        } else {
            previous.replaceWith(List.of(previous, slot));
        }
    }

    private static boolean isBackground(Passage passage) {
        return SlotKinds.of(passage.flow()).equals(SlotKinds.PICTURE)
                && !passage.node().isMedia();
    }

    private void placeFields(List<Passage> passages) {
        FieldSlots fields = new FieldSlots(styles, source.controls());
        for (List<Passage> group : FieldSlots.groups(passages)) {
            Node control = group.get(0).node();
            Node host = FormControls.isButton(control) ? control : hosts.outermost(control, group);
            Sketch slot = fields.field(group.get(0), host);
            put(group.get(0), slot, List.of(host));
            for (Passage field : group) {
                cover(
                        hosts.outermost(field.node(), List.of(field)).contains(host)
                                ? host
                                : hosts.outermost(field.node(), List.of(field)));
                source.controls()
                        .labelOf(field.node())
                        .filter(label -> !hosts.holdsContent(label))
                        .ifPresent(this::cover);
            }
        }
    }

    private void place(Passage passage) {
        Node node = passage.node();
        boolean single = passage.parts().size() == 1;
        if (isBackground(passage)) {
            lead(passage, media.background(passage));
        } else if (passage.is(Passage.VIDEO, Passage.EMBED)) {
            put(passage, media.player(passage), List.of(node));
        } else if (passage.flow() instanceof Flow.Grid grid) {
            put(passage, new TableSlots(styles).of(passage, grid), List.of(node));
        } else if (single && SlotKinds.of(passage.flow()).equals(SlotKinds.PICTURE)) {
            put(passage, media.picture(passage), List.of(node));
        } else if (single && SourcePage.leadsSomewhere(node) && passage.is(Passage.LINK) && !node.isMedia()) {
            // Its words only name a link that showed none.
            lead(
                    passage,
                    Sketch.slot(
                                    node,
                                    styles.look(node).boxes(),
                                    CssSet.NONE,
                                    SlotKinds.of(passage.flow()),
                                    List.of(passage.flow()))
                            .as(Duty.COVER));
        } else {
            PassageHosts.Host host = hosts.of(passage);
            Sketch slot = new TextSlots(styles).of(passage, host);
            put(passage, slot, host.nodes());
            if (!host.boxed()) {
                unboxed.add(slot);
                covered.set(
                        host.first().index(),
                        host.nodes().get(host.nodes().size() - 1).last() + 1);
            }
        }
    }

    private void lead(Passage passage, Sketch slot) {
        slots.put(passage, slot);
        leading.computeIfAbsent(passage.node().closest(Node::isElement).orElseThrow(), first -> new ArrayList<>())
                .add(slot);
    }

    private void put(Passage passage, Sketch slot, List<Node> nodes) {
        slots.put(passage, slot);
        replacing.putIfAbsent(nodes.get(0), slot);
        nodes.forEach(this::cover);
    }

    private void cover(Node node) {
        covered.set(node.index(), node.last() + 1);
    }

    /** {@code depth} counts the boxes without content that it lies in. */
    private Sketch box(Node node, int depth) {
        Sketch box = Sketch.box(node, styles.look(node).boxes(), styles.of(node));
        styles.addExtras(node, box, Sketch.OWN);
        for (Sketch slot : leading.getOrDefault(node, List.of())) {
            box.add(slot);
            if (slot.flows().stream().flatMap(Flow::allSpans).anyMatch(span -> span.href() != null)) {
                box.restyle(css -> css.has("position") ? css : css.with("position", "relative"));
            }
        }
        InlineFlow lines = new InlineFlow(box, unboxed);
        addChildren(node, lines, depth);
        if (depth == 0) {
            lines.end();
        }
        return box;
    }

    private void addChildren(Node node, InlineFlow lines, int depth) {
        for (Node child : node.children()) {
            Sketch slot = replacing.get(child);

            if (slot != null) {
                lines.add(slot);
            } else if (child.isText()) {
                lines.space();
            } else if (child.isElement()
                    && !SourcePage.isMachinery(child)
                    && (!covered.get(child.index()) || holdsSlot(child))) {
                addElement(child, lines, depth);
            }
        }
    }

    private void addElement(Node element, InlineFlow lines, int depth) {
        if (element.is("br") && element.laidOut()) {
            lines.lineBreak();
        } else if (!hosts.holdsContent(element)) {
            ornament(element, depth).ifPresent(lines::add);
        } else if (!leading.containsKey(element) && isTransparent(element)) {
            addChildren(element, lines, depth);
        } else {
            lines.add(box(element, 0));
        }
    }

    private boolean holdsSlot(Node node) {
        return node.holds(inner -> replacing.containsKey(inner) || leading.containsKey(inner));
    }

    private boolean isTransparent(Node node) {
        return styles.look(node).pseudos().isEmpty()
                && styles.of(node)
                        .all(css -> css.is("display", "contents")
                                || (css.is("display", "inline")
                                        && !css.paints()
                                        && !css.hasAny(
                                                Pattern.compile("(margin|padding)-(left|right)|position|opacity"))));
    }

    /** What holds no content: a line, an overlay, a spacer, or the room of something that is left out. */
    private Optional<Sketch> ornament(Node node, int depth) {
        Css css = styles.look(node).own().desktop();
        if (!node.laidOut()
                || depth > DEEPEST_ORNAMENT
                || node.style().fixed()
                || (BoxStyles.isFaded(css) && css.outOfFlow())) {
            return Optional.empty();
        }
        List<Rect> boxes = styles.look(node).boxes();
        boolean foreign = node.holds(outside);
        // A header may lie in the page's first box. What follows the page, or comes before a footer, takes no room.
        if (foreign && node.box().bottom() > HEADER_REACH_PX) {
            return Optional.empty();
        }
        boolean dead = node.characters() > node.hiddenCharacters()
                || node.holds(part -> part.is("button") || part.hasRole("button") || part.is("input"));
        boolean arrow = css.outOfFlow()
                && node.isControl()
                && !Objects.requireNonNull(node.parent()).within(Node::isControl)
                && node.box().width() < ARROW_PX;
        if (foreign || dead || arrow || (node.isMedia() && !node.is("img") && !node.is("svg"))) {
            Sketch room = Sketch.box(
                    node, boxes, media.room(node).without(PropertyGroups.PAINT).without(PropertyGroups.PADDINGS));
            return Optional.of(room.as(foreign ? Duty.HEADER : Duty.NONE))
                    .filter(any -> !css.outOfFlow() && node.box().hasArea());
        }
        if (node.isMedia()) {
            return media.drawing(node);
        }
        Sketch box = box(node, depth + 1);
        if (isEmptyLine(node, box)) {
            box.setOwn(CssSet.of(device -> box.own()
                    .at(device)
                    .with("height", Css.pixels(styles.look(node).box(device).height()))
                    .without("box-sizing")));
        }
        boolean matters = css.paints()
                || box.rules().keySet().stream().anyMatch(key -> key.startsWith("::"))
                || !box.children().isEmpty()
                || css.has("clear")
                || (!css.outOfFlow()
                        && (node.box().hasArea()
                                || css.hasAny(PropertyGroups.MARGINS)
                                || box.own().desktop().has("width")
                                || box.own().desktop().has("flex-grow")));
        return Optional.of(box).filter(any -> matters);
    }

    /** A paragraph that holds only a space or a break, as editors make room with. */
    private static boolean isEmptyLine(Node node, Sketch box) {
        return box.children().isEmpty()
                && !box.own().desktop().has("height")
                && box.own().desktop().is("display", "block")
                && node.holds(part -> part.box().height() > 0
                        && (part.is("br") || part.ownText().contains("\u00a0")));
    }
}
