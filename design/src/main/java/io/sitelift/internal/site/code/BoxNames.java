package io.sitelift.internal.site.code;

import io.sitelift.internal.site.look.Blueprint;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;

/** Names a look's boxes and slots by what they do, for their classes. */
final class BoxNames {
    private BoxNames() {}

    static String of(Blueprint.Box box, Blueprint.Box parent) {
        Css css = box.rules().getOrDefault(Sketch.OWN, CssSet.NONE).desktop();
        Css around = parent.rules().getOrDefault(Sketch.OWN, CssSet.NONE).desktop();
        if (box.duty() == Duty.TOGGLE || box.duty() == Duty.PANEL || box.duty() == Duty.PROSE) {
            return box.duty().id();
        }
        if (box.slots().isEmpty()) {
            return css.outOfFlow() && css.paints()
                    ? "overlay"
                    : css.paints() || box.rules().size() > 1 ? "ornament" : "spacer";
        }
        if (box.slots().stream()
                .allMatch(slot ->
                        slot.kind().equals(SlotKinds.PICTURE) || slot.kind().equals(SlotKinds.ICON))) {
            return "media";
        }
        if (css.is("margin-left", "auto") && css.is("margin-right", "auto")) {
            return "container";
        }
        if (css.is("display", "grid")) {
            return "grid";
        }
        if (css.has("float")
                || css.is("display", "table-cell")
                || (around.arranges()
                        && !around.is("flex-direction", "column")
                        && parent.children().size() > 1)) {
            return "column";
        }
        if (css.paints()) {
            return "box";
        }
        return css.arranges() && !css.is("flex-direction", "column") ? "row" : "group";
    }

    static String ofItem(Duty repeat) {
        return switch (repeat) {
            case SLIDES -> "slide";
            case TABS -> "tab";
            case PANELS -> "panel";
            default -> "item";
        };
    }

    static String ofSlot(Blueprint.Slot slot) {
        if (slot.duty() != Duty.NONE) {
            return slot.duty().id();
        }
        return SlotKinds.isHeading(slot.kind())
                ? "title"
                : SlotKinds.isButton(slot.kind()) ? SlotKinds.BUTTON : slot.kind();
    }
}
