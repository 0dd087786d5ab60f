package io.sitelift.internal.site.sketch;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a page's sketch into sections. Each gets a slice of the boxes that lie around several of them. */
public final class SectionCuts {
    private static final double MOST_OF_THE_PAGE = 0.7;
    private static final int LEAST_BAND_PX = 100;
    private static final int TALLEST_SECTION_PX = 1500;
    private static final int OVERLAP_PX = 120;

    private final int allSlots;
    private final Predicate<Node> shared;
    private final List<Cut> cuts = new ArrayList<>();

    /** {@code around} starts with the outermost box. */
    private record Cut(List<Sketch> around, List<Sketch> members) {}

    private SectionCuts(Sketch page, Predicate<Node> shared) {
        allSlots = page.slots().size();
        this.shared = shared;
    }

    /**
     * @param holdsAbove whether an element also holds what comes before these sections, and so has no top here
     * @param holdsBelow the same for what comes after them
     */
    public static List<Sketch> of(Sketch page, Predicate<Node> holdsAbove, Predicate<Node> holdsBelow) {
        page.restyle(css -> css.only(name -> !name.startsWith("background-")));
        SectionCuts found = new SectionCuts(page, holdsAbove.or(holdsBelow));
        found.cut(page, List.of());
        List<Sketch> sections = new ArrayList<>();
        for (int i = 0; i < found.cuts.size(); i++) {
            Cut cut = found.cuts.get(i);
            List<Sketch> inner = cut.members();
            for (int level = cut.around().size() - 1; level >= 0; level--) {
                Sketch box = cut.around().get(level);
                boolean first = !found.isWithin(i - 1, box)
                        && box.node().filter(holdsAbove).isEmpty();
                boolean last = !found.isWithin(i + 1, box)
                        && box.node().filter(holdsBelow).isEmpty();
                boolean goesOn = found.isWithin(i + 1, box);
                Sketch slice = Sketch.box(
                        null,
                        first && last ? box.boxes() : sliceBoxes(box, inner, first),
                        box.own().map(css -> sliced(css, first, last, goesOn)));
                inner.forEach(slice::add);
                inner = List.of(slice.as(box.duty() == Duty.TIGHT ? Duty.TIGHT : Duty.NONE));
            }
            sections.add(inner.get(0));
        }
        return sections;
    }

    private static List<Rect> sliceBoxes(Sketch box, List<Sketch> inner, boolean first) {
        List<Rect> around =
                Sketch.around(inner.stream().filter(Sketch::isFilled).toList());
        return Device.each(device -> {
            Rect outer = box.rect(device);
            Rect content = device.in(around);
            return Rect.between(outer.x(), first ? outer.y() : content.y(), outer.right(), content.bottom());
        });
    }

    private boolean isWithin(int position, Sketch box) {
        return position >= 0
                && position < cuts.size()
                && cuts.get(position).around().contains(box);
    }

    private static Css sliced(Css whole, boolean first, boolean last, boolean goesOn) {
        if (first && last) {
            return whole;
        }
        Css css = whole.without(PropertyGroups.HEIGHTS)
                .without(
                        "overflow-x",
                        "overflow-y",
                        "border-radius",
                        "box-shadow",
                        "grid-template-rows",
                        "grid-template-areas",
                        "background-image");
        css = css.outOfFlow() ? css.without(PropertyGroups.INSETS).without("position") : css;
        css = first ? css : css.without("margin-top", "padding-top", "border-top");
        css = last ? css : css.without("margin-bottom", "padding-bottom", "border-bottom");
        return goesOn && css.arranges() && css.isPx("row-gap") ? css.with("padding-bottom", css.get("row-gap")) : css;
    }

    private void cut(Sketch box, List<Sketch> outer) {
        List<Sketch> around = new ArrayList<>(outer);
        around.add(box);
        List<Sketch> children = box.children().stream()
                .filter(child -> child.duty() != Duty.HEADER)
                .toList();
        boolean stacked = isStacked(box);
        List<Sketch> members = new ArrayList<>();
        for (Sketch child : children) {
            boolean divides = stacked && divides(child);
            if (divides || (stacked && standsApart(child))) {
                close(around, members);
            }
            if (divides) {
                adopt(child, members);
                members.clear();
                cut(child, around);
            } else {
                members.add(child);
                if (stacked && ends(child)) {
                    close(around, members);
                }
            }
        }
        close(around, members);
        if (!members.isEmpty()
                && !cuts.isEmpty()
                && cuts.get(cuts.size() - 1).around().equals(around)) {
            cuts.get(cuts.size() - 1).members().addAll(members);
        }
    }

    /** Ornaments that stand before a box that is divided go to its first section. */
    private static void adopt(Sketch box, List<Sketch> ornaments) {
        Sketch first = box.children().get(0);
        List<Sketch> both = new ArrayList<>(ornaments);
        both.add(first);
        first.replaceWith(both);
    }

    /** Ornaments alone make no section, and wait for the next. */
    private void close(List<Sketch> around, List<Sketch> members) {
        if (members.stream().anyMatch(Sketch::isFilled)) {
            cuts.add(new Cut(around, new ArrayList<>(members)));
            members.clear();
        }
    }

    /** Whether it is a wrapper of several sections. */
    private boolean divides(Sketch box) {
        if (!box.is(Sketch.Type.BOX) || !box.isFilled() || box.duty() == Duty.PROSE || !isStacked(box)) {
            return false;
        }
        Css css = box.own().desktop();
        boolean whole = css.has("background-image")
                || css.has("float")
                || box.rules().size() > 1
                || box.children().stream().anyMatch(child -> child.duty() == Duty.BACKGROUND);
        if (whole) {
            return false;
        }
        List<Sketch> children = box.filledChildren();
        if (children.size() == 1) {
            return divides(children.get(0)) || (box.node().filter(shared).isPresent() && !css.paints());
        }
        long bands = children.stream()
                .filter(child -> standsApart(child) || ends(child) || divides(child))
                .count();
        boolean article = children.stream().anyMatch(child -> child.duty() == Duty.PROSE)
                && box.node().filter(shared).isEmpty();
        if (article) {
            return false;
        }
        boolean large =
                box.slots().size() >= allSlots * MOST_OF_THE_PAGE || box.rect().height() > TALLEST_SECTION_PX;
        boolean ofStripes =
                !css.paints() && children.stream().filter(SectionCuts::isStripe).count() >= 2;
        return (bands >= 2 && (large || ofStripes))
                || (box.node().filter(shared).isPresent() && !css.paints());
    }

    /** Whether its content lies one below the other on every device. */
    private static boolean isStacked(Sketch box) {
        List<Sketch> children = box.filledChildren();
        if (children.stream()
                .anyMatch(child -> child.own().any(css -> css.has("order") || css.has("grid-row-start")))) {
            return false;
        }
        Rect above = Rect.NONE;
        for (Sketch child : children) {
            Rect rect = child.rect();
            if (above.hasArea()
                    && rect.hasArea()
                    && rect.y() < above.bottom() - Math.min(OVERLAP_PX, above.height() / 2)) {
                return false;
            }
            above = rect.hasArea() ? rect : above;
        }
        return children.size() > 1
                || box.children().stream()
                        .noneMatch(child -> !child.isFilled()
                                && child.own().desktop().outOfFlow()
                                && child.own().desktop().paints()
                                && box.hasParent());
    }

    private static boolean isStripe(Sketch child) {
        return child.rect().width() >= Device.DESKTOP.width() - 20
                && child.rect().height() >= LEAST_BAND_PX;
    }

    private static boolean standsApart(Sketch child) {
        if (!child.isFilled() || child.rect().height() < LEAST_BAND_PX / 2) {
            return false;
        }
        List<Sketch> slots = child.slots();
        boolean titled = slots.size() > 1
                && slots.stream().anyMatch(slot -> SlotKinds.isHeading(slot.kind()))
                && child.rect().height() >= LEAST_BAND_PX * 2;
        return (isStripe(child) && child.own().desktop().paints()) || (titled && holdsBlock(child));
    }

    private static boolean ends(Sketch child) {
        boolean block = holdsBlock(child);
        boolean onlyATitle =
                child.slots().size() <= 2 && !block && !child.own().desktop().paints();
        return child.isFilled()
                && child.rect().height() >= LEAST_BAND_PX
                && (block || (isStripe(child) && !onlyATitle));
    }

    /** An article counts as one, so that it is cut alike whatever it holds. */
    private static boolean holdsBlock(Sketch box) {
        return box.all().stream().anyMatch(one -> one.kind().equals(SlotKinds.BLOCK) || one.duty() == Duty.PROSE);
    }
}
