package io.sitelift.internal.site.block;

import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Makes one repetition of a block's items. */
final class Repetition {
    private Repetition() {}

    /** Whether they can be repeated and still lie where they lay. */
    static boolean suits(List<Sketch> items) {
        Sketch holder = Sketch.commonTo(items);
        int own = items.stream().mapToInt(item -> item.slots().size()).sum();
        boolean alone = Enclosures.range(holder, items).stream()
                        .mapToInt(child -> child.slots().size())
                        .sum()
                == own;
        return alone && (areSiblings(items) || (ItemGrid.suits(items) && !liesOnPaint(holder, items)));
    }

    /** Gives the block's root. {@code slots} are those of the items. */
    static Sketch gather(List<Sketch> items, Duty duty, List<Sketch> slots) {
        boolean flowing = items.stream().noneMatch(item -> item.own().desktop().outOfFlow());
        if (items.size() == 1 || (areSiblings(items) && flowing)) {
            List<Sketch> whole = duty == Duty.ITEMS ? withSeparators(items) : items;
            return Enclosures.root(List.of(Sketch.repeat(duty, whole)));
        }
        Sketch root = Enclosures.root(items);
        Enclosures.evict(root, new HashSet<>(slots));
        ItemGrid.arrange(root, items);
        Sketch.repeat(duty, items);
        return root;
    }

    private static boolean areSiblings(List<Sketch> items) {
        return items.stream().allMatch(item -> item.parent().equals(items.get(0).parent()));
    }

    /** A line or a spacer between two items goes with the first. */
    private static List<Sketch> withSeparators(List<Sketch> items) {
        List<Sketch> range = Enclosures.range(items.get(0).parent(), items);
        List<Sketch> whole = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            int next = i + 1 < items.size() ? range.indexOf(items.get(i + 1)) : range.size();
            List<Sketch> members = range.subList(range.indexOf(items.get(i)), next);
            whole.add(members.size() == 1 ? members.get(0) : Enclosures.unboxed(members));
        }
        return whole;
    }

    /** One grid would lose the ground of a row or a column that lay around some of the items. */
    private static boolean liesOnPaint(Sketch holder, List<Sketch> items) {
        return holder.all().stream()
                .anyMatch(box -> !box.equals(holder)
                        && box.own().desktop().paints()
                        && !items.contains(box)
                        && items.stream().anyMatch(box::holds));
    }
}
