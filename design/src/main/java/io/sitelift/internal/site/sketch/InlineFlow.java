package io.sitelift.internal.site.sketch;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds children to a box so that they share lines, and break them, as its text and its inline elements did. */
final class InlineFlow {
    private final Sketch box;
    private final Set<Sketch> unboxed;
    private @Nullable Sketch open;
    private int emptyLines;
    private boolean spaced;

    /** {@code unboxed} has the slots of text that had no element to itself. */
    InlineFlow(Sketch box, Set<Sketch> unboxed) {
        this.box = box;
        this.unboxed = unboxed;
    }

    void space() {
        spaced = true;
    }

    void lineBreak() {
        Sketch last = open;
        if (last == null) {
            emptyLines++;
        } else if (last.own().desktop().inlineLevel()) {
            box.add(Sketch.box(null, Device.each(device -> Rect.NONE), CssSet.BLOCK.with("height", "0")));
        }
        open = null;
    }

    /** Breaks that nothing follows still take their lines. */
    void end() {
        if (emptyLines > 0 && !box.own().desktop().arranges()) {
            box.add(emptyRoom());
        }
    }

    void add(Sketch child) {
        Css css = child.own().desktop();
        if (css.outOfFlow() || css.has("float") || box.own().desktop().arranges()) {
            box.add(child);
            return;
        }
        boolean bare = unboxed.contains(child);
        addEmptyLines(child, bare);
        Sketch last = open;
        if (last != null && (bare || css.inlineLevel())) {
            join(last, child);
        }
        box.add(child);
        open = bare || css.inlineLevel() ? child : null;
        spaced = false;
    }

    private void join(Sketch last, Sketch next) {
        boolean bothBare = unboxed.contains(last) && unboxed.contains(next);
        if (!bothBare || next.rect().y() < last.rect().bottom() - 2) {
            Stream.of(last, next)
                    .filter(unboxed::contains)
                    .forEach(text -> text.restyle(css -> css.with("display", "inline")));
        }
        if (!spaced && !unboxed.contains(last) && !unboxed.contains(next) && box.duty() == Duty.NONE) {
            box.as(Duty.TIGHT);
        }
    }

    private void addEmptyLines(Sketch child, boolean bare) {
        if (emptyLines > 0 && bare) {
            child.setOwn(CssSet.of(device -> child.own().at(device).with("margin-top", emptyHeight(device))));
        } else if (emptyLines > 0) {
            box.add(emptyRoom());
        }
        emptyLines = 0;
    }

    private Sketch emptyRoom() {
        return Sketch.box(
                null,
                Device.each(device -> Rect.NONE),
                CssSet.of(device -> Css.BLOCK.with("height", emptyHeight(device))));
    }

    private String emptyHeight(Device device) {
        return Css.pixels(emptyLines * TextSlots.lineHeight(box.own().at(device)));
    }
}
