package io.sitelift.internal.site.sketch;

import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes out the boxes that neither paint nor arrange, and the styles that nothing inherits. */
public final class Reduction {
    private static final Pattern HARMLESS =
            Pattern.compile("display|width|position|text-decoration|box-sizing|border-radius|min-width|max-width");
    private static final Pattern OF_LINES = Pattern.compile("font-(family|size)|line-height|text-align");
    private static final Pattern VERTICAL = Pattern.compile("(min-|max-)?height|aspect-ratio");

    private final boolean layered;

    private Reduction(Sketch root) {
        layered = root.all().stream()
                        .flatMap(one -> one.rules().values().stream())
                        .anyMatch(styles -> styles.any(Css::outOfFlow))
                || root.all().stream().anyMatch(one -> one.duty() == Duty.SLIDES)
                || root.slots().stream()
                        .anyMatch(slot -> slot.kind().equals(SlotKinds.BLOCK) || slot.duty() != Duty.NONE);
    }

    public static void apply(Sketch root) {
        new Reduction(root).reduce(root);
        root.all().stream().filter(one -> one.is(Sketch.Type.BOX)).forEach(Reduction::disinherit);
    }

    /** The first box of a section that does more than hold another. */
    public static Sketch outermost(Sketch slice) {
        new Reduction(slice).reduce(slice);
        Sketch root = slice;
        while (isBare(root) && root.children().size() == 1 && root.own().all(css -> css.is("display", "block"))) {
            Sketch child = root.children().get(0);
            if (!child.is(Sketch.Type.BOX)
                    || !child.own()
                            .all(css -> css.is("display", "block", "flow-root", "flex", "grid")
                                    && !css.outOfFlow()
                                    && !css.has("float"))) {
                break;
            }
            child.remove();
            root = child;
        }
        return root;
    }

    private void reduce(Sketch box) {
        box.children().forEach(this::reduce);
        if (!box.is(Sketch.Type.BOX)) {
            return;
        }
        box.restyle(css -> css.without("text-decoration"));
        if (!layered) {
            box.restyle(css -> css.is("position", "relative") && !css.hasAny(PropertyGroups.INSETS)
                    ? css.without("position", "z-index")
                    : css);
        }
        if (box.children().size() == 1 && stacksOneChild(box, box.children().get(0))) {
            box.restyle(css -> css.without(PropertyGroups.ARRANGING).with("display", "flow-root"));
            box.children().get(0).restyle(css -> css.without(PropertyGroups.AS_ITEM));
        }
        for (Sketch child : box.children()) {
            if (isBare(child)) {
                dissolve(child, box);
            }
        }
    }

    /** Whether it is a flex box that does to its only child what a plain box would. */
    private static boolean stacksOneChild(Sketch box, Sketch child) {
        if (child.is(Sketch.Type.REPEAT)
                || child.kind().equals(SlotKinds.BLOCK)
                || child.kind().equals(SlotKinds.PICTURE)
                || box.rules().size() > 1
                || mayStretch(box)) {
            return false;
        }
        return Stream.of(Device.values()).allMatch(device -> {
            Css outer = box.own().at(device);
            Css inner = child.own().at(device);
            boolean column = outer.is("flex-direction", "column")
                    && outer.is("align-items", "normal", "stretch")
                    && !inner.is("margin-left", "auto")
                    && !inner.has("align-self");
            boolean fills =
                    column || (inner.is("width", "100%") && !inner.has("max-width") && !inner.has("flex-basis"));
            return outer.is("display", "flex") && fills && !inner.inlineLevel();
        });
    }

    /** Whether it may be taller than its content, so that it matters where in it the content goes. */
    private static boolean mayStretch(Sketch box) {
        return box.own().any(css -> css.hasAny(VERTICAL) || css.outOfFlow())
                || !box.hasParent()
                || box.parent().is(Sketch.Type.REPEAT)
                || box.parent()
                        .own()
                        .any(css -> css.arranges() && (!css.is("flex-direction", "column") || css.hasAny(VERTICAL)));
    }

    private static boolean isBare(Sketch box) {
        boolean behind = box.children().stream()
                .anyMatch(child -> child.duty() == Duty.BACKGROUND || child.duty() == Duty.COVER);
        return box.is(Sketch.Type.BOX)
                && box.duty() == Duty.NONE
                && box.rules().size() == 1
                && !behind
                && !box.children().isEmpty()
                && box.own()
                        .all(css -> css.only(name -> !Css.isInherited(name)
                                                && !HARMLESS.matcher(name).matches())
                                        .values()
                                        .isEmpty()
                                && css.is("display", "block", "flow-root")
                                && css.is("width", "auto", "100%")
                                && css.is("max-width", "none", "100%")
                                && css.is("min-width", "auto", "0")
                                && css.is("visibility", "visible")
                                && !css.outOfFlow());
    }

    private static void dissolve(Sketch box, Sketch parent) {
        if (!parent.own()
                .all(css -> css.is("display", "block", "flow-root", "table-cell", "list-item", "inline-block")
                        && !css.has("column-count"))) {
            return;
        }
        boolean plain = box.own().all(css -> css.is("display", "block") && !css.has("position"));
        boolean alone = parent.children().size() == 1
                && parent.rules().keySet().stream().noneMatch(key -> key.startsWith("::"));
        if (alone
                && (plain || (!parent.own().any(css -> css.hasAny(PropertyGroups.PADDINGS)) && !mayStretch(parent)))) {
            parent.setOwn(CssSet.of(
                    device -> joined(parent.own().at(device), box.own().at(device))));
            box.replaceWith(box.children());
        } else if (plain && !hasLines(box)) {
            box.replaceWith(box.children());
        }
    }

    private static Css joined(Css outer, Css inner) {
        Css css = outer.with(inner.only(OF_LINES));
        css = css.is("display", "block") ? css.with("display", inner.get("display")) : css;
        return css.has("position") ? css : css.with("position", inner.get("position"));
    }

    private static boolean hasLines(Sketch box) {
        for (Sketch child : box.children()) {
            boolean seeThrough = child.is(Sketch.Type.REPEAT) || child.own().any(css -> css.is("display", "contents"));
            if (child.own().any(Css::inlineLevel) || (seeThrough && hasLines(child))) {
                return true;
            }
        }
        return box.own().any(css -> css.get("text-align").startsWith("-webkit"))
                || Stream.of("::before", "::after")
                        .anyMatch(key -> box.rules()
                                .getOrDefault(key, CssSet.NONE)
                                .any(css -> css.inlineLevel() && !css.outOfFlow()));
    }

    /** Each slot has its own type. A box needs only what sets its lines, its table or its marker. */
    private static void disinherit(Sketch box) {
        boolean lines = hasLines(box);
        for (String key : List.of(Sketch.OWN, Sketch.ACTIVE)) {
            box.rules()
                    .computeIfPresent(
                            key,
                            (same, styles) -> styles.map(css -> css.only(name -> !Css.isInherited(name)
                                    || (lines && OF_LINES.matcher(name).matches())
                                    || (name.startsWith("border-") && css.is("display", "table", "inline-table"))
                                    || (css.is("display", "list-item") && name.matches("list-style-.*|color|font-size"))
                                    || name.matches("direction|writing-mode")
                                    || (name.equals("visibility") && !css.is(name, "visible")))));
        }
    }
}
