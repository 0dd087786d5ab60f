package io.sitelift.internal.site.block;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Finds, or makes, the one box that holds some slots. */
final class Enclosures {
    private static final CssSet UNBOXED = CssSet.same(Css.NONE.with("display", "contents"));

    private Enclosures() {}

    /** A block's root: the smallest box with all of these, and with nothing before or after them. */
    static Sketch root(List<Sketch> members) {
        Sketch common = Sketch.commonTo(members);
        if (members.size() == 1 && members.get(0).equals(common) && !common.is(Sketch.Type.BOX)) {
            return part(common.parent(), List.of(common));
        }
        return members.equals(List.of(common)) ? common : part(common, range(common, members));
    }

    /** The holder itself, or if it has other content too, a box like it around these children. */
    private static Sketch part(Sketch holder, List<Sketch> range) {
        List<Sketch> others = holder.filledChildren().stream()
                .filter(child -> !range.contains(child))
                .toList();
        if (others.isEmpty()
                && holder.hasParent()
                && holder.children().stream()
                        .noneMatch(child -> child.duty() == Duty.HEADER
                                && !holder.own().desktop().paints())) {
            return holder;
        }
        Rect own = Device.DESKTOP.in(Sketch.around(range));
        boolean beside = others.stream()
                .anyMatch(other -> other.rect().hasArea()
                        && other.rect().y() < own.bottom() - 2
                        && other.rect().bottom() > own.y() + 2);
        boolean layered = range.stream()
                .anyMatch(child -> child.own().desktop().outOfFlow()
                        || child.own().desktop().get("height").endsWith("%"));
        if (beside || layered || holder.own().any(css -> css.get("display").startsWith("table"))) {
            return Sketch.wrap(range, UNBOXED);
        }
        return Sketch.wrap(range, holder.own().map(Enclosures::across))
                .as(holder.duty() == Duty.TIGHT ? Duty.TIGHT : Duty.NONE);
    }

    /** A box that takes a whole line of its parent, and lays its children out as the parent did. */
    private static Css across(Css parent) {
        Css css = parent.only(name -> Css.isInherited(name)
                        || PropertyGroups.ARRANGING.matcher(name).matches())
                .without("grid-template-rows", "visibility");
        if (!parent.arranges()) {
            return css.with("display", "block");
        }
        return parent.get("display").endsWith("grid")
                ? css.with("display", "grid", "grid-column-start", "1", "grid-column-end", "-1")
                : css.with("display", "flex", "width", "100%");
    }

    /** The largest box that holds these slots and no others; empty if others lie among them. */
    static Optional<Sketch> item(List<Sketch> slots, Sketch limit) {
        Sketch item = Sketch.commonTo(slots);
        if (item.slots().size() > slots.size() || (item.equals(limit) && item.is(Sketch.Type.BOX))) {
            List<Sketch> range = range(item, slots);
            boolean own = range.stream().mapToInt(child -> child.slots().size()).sum() == slots.size();
            return own ? Optional.of(unboxed(range)) : Optional.empty();
        }
        while (item.hasParent()
                && !item.parent().equals(limit)
                && item.parent().filledChildren().size() == 1
                && item.parent().hasParent()) {
            item = item.parent();
        }
        return Optional.of(item.is(Sketch.Type.BOX) ? item : unboxed(List.of(item)));
    }

    static Sketch unboxed(List<Sketch> members) {
        return Sketch.wrap(members, UNBOXED);
    }

    /** The holder's children from the first with one of these to the last. */
    static List<Sketch> range(Sketch holder, List<Sketch> members) {
        List<Sketch> children = holder.children();
        IntSummaryStatistics places = members.stream()
                .mapToInt(member -> children.indexOf(holder.childWith(member)))
                .summaryStatistics();
        return children.subList(places.getMin(), places.getMax() + 1);
    }

    /** Moves the root's slots that are not among its own behind it, as default content. */
    static void evict(Sketch root, Collection<Sketch> own) {
        List<Sketch> placed = new ArrayList<>(List.of(root));
        root.slots().stream().filter(slot -> !own.contains(slot)).forEach(placed::add);
        root.replaceWith(placed);
    }
}
