package io.sitelift.internal.site.sketch;

import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.Optional;

/** The pictures of an article that a document cannot place by itself: the small, the floating and those with captions. */
public final class Figures {
    public static final String BLOCK = "figure";

    /** Widths are rounded to this, so that a site has few looks for them. */
    private static final int STEP_PX = 60;

    private static final int MOST_CAPTION_LINES = 2;
    private static final double FULL = 0.9;

    private Figures() {}

    static boolean isOne(Sketch part, Sketch article) {
        List<Sketch> slots = part.slots();
        if (slots.isEmpty()
                || !slots.get(0).kind().equals(SlotKinds.PICTURE)
                || slots.get(0).duty() != Duty.NONE
                || slots.size() > 1 + MOST_CAPTION_LINES
                || slots.stream().skip(1).anyMatch(slot -> !slot.kind().equals(SlotKinds.TEXT))) {
            return false;
        }
        Css picture = slots.get(0).own().desktop();
        boolean sized = slots.get(0).rect().width() < article.rect().width() * FULL
                && (picture.has("width") || picture.has("height"));
        return slots.size() > 1 || sized || floatOf(part).isPresent();
    }

    /** A box around the figure, whose widths no longer tell it from one of nearly its size. */
    static Sketch rounded(Sketch part) {
        Sketch picture = part.slots().get(0);
        boolean natural = !picture.own().desktop().has("width")
                && !picture.own().desktop().has("height");
        String width = Css.pixels(Math.max(1, Math.rint((double) picture.rect().width() / STEP_PX)) * STEP_PX);
        part.all()
                .forEach(one -> one.restyle(css -> css.isPx("width") || css.isPx("max-width")
                        ? css.with("width", width, "max-width", "100%")
                        : css));
        picture.restyle(css -> css.without(PropertyGroups.HEIGHTS)
                .with("width", natural ? "auto" : css.has("width") ? css.get("width") : width, "max-width", "100%"));
        return part.is(Sketch.Type.BOX) ? part : Sketch.wrap(List.of(part), CssSet.BLOCK);
    }

    public static String nameOf(Sketch figure) {
        int width = figure.slots().get(0).rect().width();
        String size = width < STEP_PX * 4 ? "small" : width < STEP_PX * 8 ? "medium" : "large";
        return size + floatOf(figure).map(side -> "-" + side).orElse("");
    }

    private static Optional<String> floatOf(Sketch part) {
        return part.all().stream()
                .map(one -> one.own().desktop())
                .filter(css -> css.is("float", "left", "right"))
                .map(css -> css.get("float"))
                .findFirst();
    }
}
