package io.sitelift.internal.site.block;

import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.PageSketch;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.sketch.Visibilities;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carves one page's blocks. Each method leaves the block's sketch where it is, for the caller to replace. */
public final class Carving {
    private static final int TALLEST_SIGN_PX = 60;

    private final PageSketch page;

    public Carving(PageSketch page) {
        this.page = page;
    }

    /** Empty where nothing of the component is left, or where it lies around another block: blocks do not nest. */
    public Optional<Carved> component(Component component, Parts parts, List<Node> roots) {
        List<Sketch> all = slots(parts.inOrder());
        List<List<Sketch>> items = parts.items().stream()
                .map(item -> slots(item.passages()))
                .filter(slots -> !slots.isEmpty())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        if (holdsABlock(all)) {
            return Optional.empty();
        }
        boolean opens =
                component.type().equals(Types.ACCORDION) || component.type().equals(Types.TABS);
        Optional<Carved> panels = opens ? panels(component, parts) : Optional.empty();
        if (panels.isPresent()) {
            return panels;
        }
        if (opens) {
            // Without working labels, a closed panel could never be read.
            Visibilities.reveal(Sketch.commonTo(all));
        }
        boolean sideBySide = component.type().equals(Types.COLUMNS);
        return Optional.of(
                items.size() < 2 || sideBySide
                        ? single(all, roots, component.type().equals(Types.HERO))
                        : repeated(component, items));
    }

    private static boolean holdsABlock(List<Sketch> own) {
        Sketch common = Sketch.commonTo(own);
        List<Sketch> around = common.is(Sketch.Type.SLOT) ? List.of() : Enclosures.range(common, own);
        return around.stream()
                .flatMap(box -> box.slots().stream())
                .anyMatch(slot -> SlotKinds.needsABlock(slot.kind()) && !own.contains(slot));
    }

    /** A form's fields. The words and pictures among them make one more row, which comes after its two links. */
    public Carved form(List<Passage> fields) {
        List<Sketch> slots = slots(fields);
        Sketch root = slots.size() == 1 ? alone(slots.get(0)) : Enclosures.root(slots);
        List<Sketch> among = root.slots().stream()
                .filter(slot -> !SlotKinds.needsABlock(slot.kind()) && slot.duty() != Duty.PLAYER)
                .toList();
        Enclosures.evict(root, Stream.concat(slots.stream(), among.stream()).collect(Collectors.toSet()));
        return new Carved(root, among.isEmpty() ? List.of() : List.of(Carved.cells(List.of(among), 1)));
    }

    /** A box as it is, with all its content in one cell. */
    public Carved whole(Sketch root) {
        return Carved.fixed(root, List.of(List.of(root.slots())));
    }

    /** A table or a player. */
    public Sketch leaf(Sketch slot) {
        return alone(slot);
    }

    public Sketch enclose(List<Sketch> slots) {
        Sketch root = Enclosures.root(slots);
        Enclosures.evict(root, new HashSet<>(slots));
        return root;
    }

    public List<Sketch> slots(List<Passage> passages) {
        Set<Sketch> wanted = passages.stream()
                .flatMap(passage -> page.slotOf(passage).stream())
                .filter(page.root()::holds)
                .collect(Collectors.toSet());
        return wanted.isEmpty()
                ? List.of()
                : Sketch.commonTo(List.copyOf(wanted)).slots().stream()
                        .filter(wanted::contains)
                        .toList();
    }

    private static Sketch alone(Sketch slot) {
        boolean plain = !slot.own().desktop().outOfFlow()
                && !slot.parent().own().desktop().arranges()
                && !slot.own().desktop().get("height").endsWith("%");
        return plain
                ? Sketch.wrap(
                        List.of(slot),
                        slot.kind().equals(SlotKinds.TABLE)
                                ? CssSet.BLOCK.with("overflow-x", "auto", "overflow-y", "auto")
                                : slot.parent()
                                        .own()
                                        .map(css -> css.only(Css::isInherited).with("display", "block")))
                : Enclosures.root(List.of(slot));
    }

    private Optional<Carved> panels(Component component, Parts parts) {
        List<Panels.Entry> entries = new ArrayList<>();
        for (Parts.Item item : parts.items()) {
            List<Sketch> slots = slots(item.passages());
            List<Sketch> label = slots(item.label());
            int end = label.isEmpty() ? 0 : slots.indexOf(label.get(label.size() - 1)) + 1;
            while (end > 0 && end < slots.size() - 1 && adornsLabel(slots, end)) {
                end++;
            }
            if (end == 0 || end == slots.size()) {
                return Optional.empty();
            }
            entries.add(new Panels.Entry(slots.subList(0, end), slots.subList(end, slots.size())));
        }
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        return component.type().equals(Types.TABS)
                ? Panels.tabs(entries, page.root())
                : Panels.accordion(entries, page.root());
    }

    /** An arrow or a plus sign after a label's words is still part of it, if it lies in their line or in their box. */
    private static boolean adornsLabel(List<Sketch> item, int place) {
        Sketch sign = item.get(place);
        Sketch before = item.get(place - 1);
        boolean inLine = sign.rect().hasArea()
                && sign.rect().centreY() < before.rect().bottom()
                && sign.rect().height() < TALLEST_SIGN_PX;
        return isPicture(sign)
                && (inLine || !Sketch.commonTo(List.of(before, sign)).holds(item.get(item.size() - 1)));
    }

    private static Carved single(List<Sketch> slots, List<Node> roots, boolean oneCell) {
        Sketch root = Enclosures.root(slots);
        while (root.parent().filledChildren().size() == 1
                && root.parent().hasParent()
                && root.parent()
                        .node()
                        .filter(node -> roots.stream().anyMatch(own -> own.contains(node)))
                        .isPresent()) {
            root = root.parent();
        }
        return Carved.fixed(root, List.of(oneCell ? List.of(root.slots()) : columns(root)));
    }

    /** A cell for each box that stands beside another; else one for all. */
    private static List<List<Sketch>> columns(Sketch root) {
        Sketch row = root;
        List<Sketch> columns = placed(row);
        while (columns.size() == 1) {
            row = columns.get(0);
            columns = placed(row);
        }
        boolean beside = columns.size() > 1
                && columns.get(1).rect().y() < columns.get(0).rect().bottom() - 8
                && columns.get(0).rect().y() < columns.get(1).rect().bottom();
        if (!beside) {
            return List.of(root.slots());
        }
        List<List<Sketch>> cells = new ArrayList<>();
        List<Sketch> all = root.slots();
        int start = 0;
        for (Sketch column : columns.subList(1, columns.size())) {
            int end = all.indexOf(column.slots().get(0));
            cells.add(all.subList(start, end));
            start = end;
        }
        cells.add(all.subList(start, all.size()));
        return cells;
    }

    private static List<Sketch> placed(Sketch box) {
        return box.filledChildren().stream()
                .filter(child -> child.duty() != Duty.BACKGROUND)
                .toList();
    }

    private Carved repeated(Component component, List<List<Sketch>> slotsByItem) {
        List<Sketch> items = new ArrayList<>();
        slotsByItem.forEach(slots -> Enclosures.item(slots, page.root()).ifPresent(items::add));
        List<Sketch> own = slotsByItem.stream().flatMap(List::stream).toList();
        boolean whole = items.size() == slotsByItem.size();
        Predicate<Sketch> shown = item -> item.node()
                .map(node -> node.visible().area() * 10 >= node.box().area() * 7 && node.shows())
                .orElseGet(() -> item.slots().stream()
                        .anyMatch(slot -> slot.node().filter(Node::shows).isPresent()));
        long lines = items.stream()
                .filter(shown)
                .map(item -> item.rect().y() / 40)
                .distinct()
                .count();
        boolean piled = items.size() > 1
                && items.get(1).rect().shareIn(items.get(0).rect()) > 0.9
                && items.get(0).rect().shareIn(items.get(1).rect()) > 0.9;
        boolean slides = whole
                && (piled
                        || (component.type().equals(Types.CAROUSEL) && lines <= 1)
                        || (!items.stream().allMatch(shown) && lines <= 1));
        Sketch root;
        if (slides) {
            root = SlideTrack.arrange(items, shown);
        } else if (whole && Repetition.suits(items)) {
            items.stream()
                    .filter(item -> item.slots().stream()
                            .noneMatch(slot -> slot.node().filter(Node::shows).isPresent()))
                    .forEach(Visibilities::reveal);
            root = Repetition.gather(items, Duty.ITEMS, own);
        } else {
            return fixed(Enclosures.root(own), slotsByItem);
        }
        boolean tabular = component.type().equals(Types.TABLE);
        boolean pictured = hasPictureCell(items.stream().map(Sketch::slots).toList());
        return new Carved(
                root,
                items.stream()
                        .map(item -> Carved.cells(tabular ? columns(item) : cells(item.slots(), pictured), 0))
                        .toList());
    }

    /** Items that form no pattern keep their places. What lay among them gets rows too. */
    private static Carved fixed(Sketch root, List<List<Sketch>> slotsByItem) {
        List<List<Sketch>> rows = new ArrayList<>();
        int previous = -2;
        for (Sketch slot : root.slots()) {
            int item = IntStream.range(0, slotsByItem.size())
                    .filter(i -> slotsByItem.get(i).contains(slot))
                    .findFirst()
                    .orElse(-1);
            if (item != previous) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(slot);
            previous = item;
        }
        boolean pictured = hasPictureCell(rows);
        return Carved.fixed(root, rows.stream().map(row -> cells(row, pictured)).toList());
    }

    private static boolean hasPictureCell(List<List<Sketch>> rows) {
        return rows.stream().anyMatch(row -> row.size() > 1 && isPicture(row.get(0)));
    }

    private static List<List<Sketch>> cells(List<Sketch> slots, boolean pictured) {
        int pictures = isPicture(slots.get(0)) ? 1 : 0;
        return pictured ? List.of(slots.subList(0, pictures), slots.subList(pictures, slots.size())) : List.of(slots);
    }

    private static boolean isPicture(Sketch slot) {
        return slot.kind().equals(SlotKinds.PICTURE) || slot.kind().equals(SlotKinds.ICON);
    }
}
