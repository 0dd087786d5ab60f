package io.sitelift.internal.site.block;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.Visibilities;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carves tabs and accordions: rows of a label and a panel. */
final class Panels {
    private Panels() {}

    /** One row's slots. */
    record Entry(List<Sketch> label, List<Sketch> panel) {
        List<Sketch> all() {
            return Stream.concat(label.stream(), panel.stream()).toList();
        }

        boolean isOpen() {
            return panel.stream()
                    .anyMatch(slot -> slot.node().filter(Node::shows).isPresent());
        }
    }

    static Optional<Carved> accordion(List<Entry> entries, Sketch page) {
        List<Sketch> items = new ArrayList<>();
        Sketch limit = entries.size() > 1
                ? page
                : Sketch.commonTo(entries.get(0).all()).parent();
        entries.forEach(entry -> Enclosures.item(entry.all(), limit).ifPresent(items::add));
        if (items.size() < entries.size()) {
            return Optional.empty();
        }
        List<Sketch> toggles = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Sketch item = items.get(i);
            Optional<Sketch> toggle = Enclosures.item(entries.get(i).label(), item);
            Optional<Sketch> panel = Enclosures.item(entries.get(i).panel(), item);
            if (toggle.isEmpty() || panel.isEmpty()) {
                return Optional.empty();
            }
            toggles.add(boxed(toggle.get()).as(Duty.TOGGLE));
            open(panel.get().as(Duty.PANEL));
            item.restyle(css -> css.without(PropertyGroups.HEIGHTS));
        }
        int open = firstOpen(entries);
        ActiveStates.share(
                items,
                open,
                item -> item.all().stream()
                        .filter(part -> part.equals(item)
                                || toggles.get(items.indexOf(item)).holds(part))
                        .toList());
        toggles.forEach(Panels::turnMarker);
        Sketch root = Repetition.gather(
                items,
                Duty.FOLDS,
                entries.stream().flatMap(entry -> entry.all().stream()).toList());
        for (int i = 0; i < items.size(); i++) {
            items.get(i).as(entries.get(i).isOpen() ? Duty.OPEN : Duty.NONE);
        }
        return Optional.of(new Carved(root, rows(entries)));
    }

    static Optional<Carved> tabs(List<Entry> entries, Sketch page) {
        List<Sketch> labels = new ArrayList<>();
        List<Sketch> panels = new ArrayList<>();
        for (Entry entry : entries) {
            Enclosures.item(entry.label(), page).ifPresent(label -> labels.add(boxed(label)));
            Enclosures.item(entry.panel(), page).ifPresent(panels::add);
        }
        if (entries.size() < 2 || labels.size() < entries.size() || panels.size() < entries.size()) {
            return Optional.empty();
        }
        int open = Math.max(0, firstOpen(entries));
        ActiveStates.share(labels, open, Sketch::all);
        labels.get(open).as(Duty.OPEN);
        CssSet shown = panels.get(open).own();
        for (Sketch panel : panels) {
            panel.setOwn(shown);
            open(panel);
        }
        Sketch list = Enclosures.root(List.of(Sketch.repeat(Duty.TABS, labels)));
        Sketch all = Sketch.repeat(Duty.PANELS, panels);
        all.parent().restyle(css -> css.without(PropertyGroups.HEIGHTS));
        Sketch root = Enclosures.root(List.of(list, all));
        Enclosures.evict(
                root, entries.stream().flatMap(entry -> entry.all().stream()).collect(Collectors.toSet()));
        return Optional.of(new Carved(root, rows(entries)));
    }

    /** What takes the focus needs a box. One around a single slot takes that slot's place in the layout. */
    private static Sketch boxed(Sketch label) {
        if (label.own().desktop().is("display", "contents")) {
            Sketch inner = label.children().get(0);
            label.setOwn(CssSet.of(device -> {
                Css css = inner.own().at(device);
                return css.only(PropertyGroups.PLACEMENT)
                        .with("display", css.inlineLevel() && label.children().size() == 1 ? "inline-block" : "block");
            }));
            inner.restyle(css -> css.without(PropertyGroups.PLACEMENT)
                    .with(
                            "position",
                            css.has("position") ? "relative" : "static",
                            "display",
                            css.arranges() ? "flex" : css.is("display", "list-item") ? "list-item" : "block"));
        }
        return label;
    }

    /** The triangle that a browser draws before a summary points down while its panel is open. */
    private static void turnMarker(Sketch toggle) {
        for (Sketch part : toggle.all()) {
            if (part.own().desktop().get("list-style-type").startsWith("disclosure")) {
                part.restyle(css -> css.with("list-style-type", "disclosure-closed"));
                part.rules()
                        .put(
                                Sketch.ACTIVE,
                                part.rules()
                                        .getOrDefault(Sketch.ACTIVE, part.own())
                                        .with("list-style-type", "disclosure-open"));
            }
        }
    }

    private static void open(Sketch panel) {
        Visibilities.reveal(panel);
        panel.restyle(
                css -> css.outOfFlow() ? css.without(PropertyGroups.INSETS).without("position") : css);
        panel.restyle(css -> css.without("height", "max-height", "min-height", "grid-template-rows"));
    }

    private static int firstOpen(List<Entry> entries) {
        return IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).isOpen())
                .findFirst()
                .orElse(-1);
    }

    private static List<List<Cell>> rows(List<Entry> entries) {
        return entries.stream()
                .map(entry -> Carved.cells(List.of(entry.label(), entry.panel()), 0))
                .toList();
    }
}
