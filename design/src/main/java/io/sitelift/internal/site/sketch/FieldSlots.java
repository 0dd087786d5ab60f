package io.sitelift.internal.site.sketch;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes the slots of a form's fields. */
final class FieldSlots {

    static final Pattern NOT_OF_A_LINE = Pattern.compile("list-style-.*|border-(collapse|spacing)|visibility");

    private final BoxStyles styles;
    private final FormControls controls;

    FieldSlots(BoxStyles styles, FormControls controls) {
        this.styles = styles;
        this.controls = controls;
    }

    /** One field each, but for the boxes or radio buttons of one name, which share a row of the form's sheet. */
    static Collection<List<Passage>> groups(List<Passage> passages) {
        Map<String, List<Passage>> groups = new LinkedHashMap<>();
        for (Passage passage : passages) {
            Node node = passage.node();
            if (passage.is(Passage.FIELD)) {
                boolean named = isChoice(node) && node.has("name");
                String key = named
                        ? FormControls.formOf(node).map(Node::index).orElse(0) + " " + node.attribute("name")
                        : String.valueOf(node.index());
                groups.computeIfAbsent(key, first -> new ArrayList<>()).add(passage);
            }
        }
        return groups.values();
    }

    Sketch field(Passage passage, Node host) {
        Node control = passage.node();
        if (FormControls.isButton(control)) {
            CssSet own = control.is("input") ? typed(control).with("white-space", "nowrap") : typed(control);
            Sketch slot = Sketch.slot(control, styles.look(control).boxes(), own, SlotKinds.SUBMIT, List.of());
            styles.addStates(control, slot, Sketch.OWN);
            return slot;
        }
        boolean bare = host.equals(control);
        CssSet own = bare
                ? CssSet.of(device -> wrapperOf(
                        styles.of(control).at(device), styles.look(control).box(device), isChoice(control)))
                : styles.of(host).map(Css::uninherited);
        Sketch slot = Sketch.slot(host, styles.look(host).boxes(), own, SlotKinds.FIELD, List.of());
        if (!isChoice(control)) {
            slot.rules().put(" .control", CssSet.of(device -> control(control, host, device)));
        }
        Optional<Node> words = controls.labelOf(control)
                .filter(Node::shows)
                .flatMap(label -> label.subtree().stream()
                        .filter(node -> node.isText() && node.shows() && !control.contains(node))
                        .findFirst())
                .map(Node::parent)
                // A label that floated in its field leaves that to the placeholder.
                .filter(label -> control.attribute("placeholder").isBlank()
                        || label.box().shareIn(control.box()) < 0.9);
        slot.rules()
                .put(
                        " label",
                        words.map(label -> label(label, control))
                                .orElse(isChoice(control) ? CssSet.NONE : Visibilities.UNSEEN));
        words.ifPresent(label -> arrange(slot, label, control));
        return slot;
    }

    /** Puts the label below its field, or the choices side by side, and marks a field that must be filled, as the old form did. */
    private void arrange(Sketch slot, Node label, Node control) {
        if (isChoice(control)) {
            boolean beside = FormControls.formOf(control).stream()
                    .flatMap(form -> form.subtree().stream())
                    .anyMatch(other -> isChoice(other)
                            && other.index() > control.index()
                            && other.attribute("name").equals(control.attribute("name"))
                            && other.box().y() == control.box().y());
            slot.rules()
                    .computeIfPresent(
                            " label",
                            (key, css) -> beside
                                    ? css.with("display", "inline-block", "margin-right", "1.5em")
                                    : css.with("display", "block"));
        } else if (label.box().y() >= control.box().bottom() - 2
                && control.box().hasArea()) {
            slot.restyle(css -> css.with(
                    "display", css.inlineLevel() ? "inline-flex" : "flex", "flex-direction", "column-reverse"));
        }
        Optional<Node> star = controls.labelOf(control).stream()
                .flatMap(whole -> whole.subtree().stream())
                .filter(node -> node.ownText().strip().endsWith("*"))
                .findFirst();
        star.filter(any -> !isChoice(control))
                .ifPresent(text -> slot.rules()
                        .put(
                                " label::after",
                                styles.look(text)
                                        .own()
                                        .only(Pattern.compile("color"))
                                        .with("content", "\" *\"")));
    }

    private Css control(Node control, Node host, Device device) {
        Rect box = styles.look(control).box(device);
        Css around = styles.look(host).own().at(device);
        double room = styles.look(host).box(device).width() - around.px("padding-left") - around.px("padding-right");
        Css css = typed(control)
                .at(device)
                .with(
                        "box-sizing",
                        "border-box",
                        "appearance",
                        styles.look(control).own().at(device).get("appearance"))
                .without("min-height");
        css = host.equals(control) ? css.without(PropertyGroups.PLACEMENT).with("display", "block") : css;
        boolean fills = host.equals(control) || !box.hasArea() || box.width() >= room - 2;
        css = css.with("width", fills ? "100%" : Css.pixels(box.width()), "max-width", "100%");
        return box.hasArea() ? css.with("height", Css.pixels(box.height())) : css;
    }

    private static Css wrapperOf(Css control, Rect box, boolean choice) {
        if (choice) {
            return Css.BLOCK;
        }
        Css placed = control.only(PropertyGroups.PLACEMENT)
                .with("display", control.inlineLevel() ? "inline-block" : "block");
        return placed.has("width") || !box.hasArea()
                ? placed
                : placed.with("width", Css.pixels(box.width()), "max-width", "100%");
    }

    private CssSet label(Node label, Node control) {
        CssSet all = styles.of(label).without(NOT_OF_A_LINE);
        boolean above = label.box().bottom() <= control.box().y() + 2 || label.contains(control);
        if (isChoice(control) || label.contains(control) || label.style().outOfFlow()) {
            return all.only(PropertyGroups.TYPE).with("display", isChoice(control) ? "inline" : "block");
        }
        return all.map(css -> above && css.is("display", "inline") ? css.with("display", "block") : css);
    }

    private CssSet typed(Node control) {
        return styles.of(control).without(NOT_OF_A_LINE);
    }

    private static boolean isChoice(Node field) {
        return FormControls.type(field).matches("radio|checkbox");
    }
}
