package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A box of the old page, a slot that holds one passage, or a place where a block's rows repeat. It is worked on in place. */
public final class Sketch {
    /** The key of an element's own rule. Other keys continue its selector, as {@code ::before} and {@code " a"} do. */
    public static final String OWN = "";
    /** The key of its rule while its item is open or chosen. Other keys may follow. */
    public static final String ACTIVE = ".active";
    /** The key of its rule while its parent has the pointer or the focus. */
    public static final String REVEALED = "^";

    private final Type type;
    private final @Nullable Node node;
    private final List<Rect> boxes;
    private final Map<String, CssSet> rules = new TreeMap<>();
    private final List<Sketch> children = new ArrayList<>();
    private @Nullable Sketch parent;
    private Duty duty = Duty.NONE;
    private List<Flow> flows = List.of();
    private String kind = "";
    private int cell;

    /** What a sketch is. */
    public enum Type {
        BOX,
        SLOT,
        REPEAT
    }

    private Sketch(Type type, @Nullable Node node, List<Rect> boxes, CssSet own) {
        this.type = type;
        this.node = node;
        this.boxes = boxes;
        rules.put(OWN, own);
    }

    public static Sketch box(@Nullable Node node, List<Rect> boxes, CssSet own) {
        return new Sketch(Type.BOX, node, boxes, own);
    }

    /** A slot without a kind stands for a picture that could not be had. It keeps only its room. */
    public static Sketch slot(@Nullable Node node, List<Rect> boxes, CssSet own, String kind, List<Flow> flows) {
        Sketch slot = new Sketch(Type.SLOT, node, boxes, own);
        slot.kind = kind;
        slot.flows = flows;
        return slot;
    }

    /** Takes the place of the first of the items, and has them as its children. */
    public static Sketch repeat(Duty duty, List<Sketch> items) {
        Sketch repeat = new Sketch(Type.REPEAT, null, around(items), CssSet.NONE).as(duty);
        items.get(0).replaceWith(List.of(repeat));
        items.forEach(repeat::add);
        return repeat;
    }

    /** A new box in the place of the first of these, which holds them all. */
    public static Sketch wrap(List<Sketch> members, CssSet own) {
        Sketch box = box(null, around(members), own);
        members.get(0).replaceWith(List.of(box));
        members.forEach(box::add);
        return box;
    }

    public static List<Rect> around(List<Sketch> sketches) {
        return Device.each(
                device -> sketches.stream().map(one -> one.rect(device)).reduce(Rect.NONE, Rect::union));
    }

    /** The innermost that holds them all. */
    public static Sketch commonTo(List<Sketch> sketches) {
        Sketch common = sketches.get(0);
        while (!sketches.stream().allMatch(common::holds)) {
            common = common.parent();
        }
        return common;
    }

    public boolean is(Type other) {
        return type == other;
    }

    public Optional<Node> node() {
        return Optional.ofNullable(node);
    }

    public List<Rect> boxes() {
        return boxes;
    }

    public Rect rect(Device device) {
        return device.in(boxes);
    }

    public Rect rect() {
        return rect(Device.DESKTOP);
    }

    public Map<String, CssSet> rules() {
        return rules;
    }

    public CssSet own() {
        return rules.getOrDefault(OWN, CssSet.NONE);
    }

    public void setOwn(CssSet own) {
        rules.put(OWN, own);
    }

    public void restyle(UnaryOperator<Css> change) {
        setOwn(own().map(change));
    }

    public Duty duty() {
        return duty;
    }

    public Sketch as(Duty other) {
        duty = other;
        return this;
    }

    public String kind() {
        return kind;
    }

    public List<Flow> flows() {
        return flows;
    }

    public int cell() {
        return cell;
    }

    public void putInCell(int position) {
        cell = position;
    }

    public List<Sketch> children() {
        return List.copyOf(children);
    }

    /** Those that are no mere ornament. */
    public List<Sketch> filledChildren() {
        return children.stream().filter(Sketch::isFilled).toList();
    }

    public boolean isFilled() {
        return is(Type.SLOT) || children.stream().anyMatch(Sketch::isFilled);
    }

    public boolean hasParent() {
        return parent != null;
    }

    public Sketch parent() {
        return Objects.requireNonNull(parent);
    }

    public boolean holds(Sketch other) {
        return equals(other) || (other.parent != null && holds(other.parent));
    }

    /** Its child that is, or holds, the other. */
    public Sketch childWith(Sketch other) {
        return equals(other.parent) ? other : childWith(other.parent());
    }

    /** Itself and all below it, in order. */
    public List<Sketch> all() {
        List<Sketch> all = new ArrayList<>(List.of(this));
        children.forEach(child -> all.addAll(child.all()));
        return all;
    }

    public List<Sketch> slots() {
        return all().stream().filter(one -> one.is(Type.SLOT)).toList();
    }

    public void add(Sketch child) {
        child.remove();
        children.add(child);
        child.parent = this;
    }

    public void remove() {
        replaceWith(List.of());
    }

    /** The others may include itself. */
    public void replaceWith(List<Sketch> others) {
        Sketch holder = parent;
        if (holder == null) {
            return;
        }
        others.stream().filter(other -> !other.equals(this)).forEach(Sketch::remove);
        int place = holder.children.indexOf(this);
        holder.children.remove(place);
        parent = null;
        holder.children.addAll(place, others);
        others.forEach(other -> other.parent = holder);
    }
}
