package io.sitelift.internal.detect.layout;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An atom, or several blocks that belong together, with all the elements that wrap just it. */
public final class Block {
    private final List<Block> children;
    private final List<Atom> atoms;
    private final List<Node> wrappers = new ArrayList<>();
    private final List<Node> loose;
    private final List<Node> decoration = new ArrayList<>();
    private Rect rect;
    private Rect frame;
    private Surface surface = Surface.NONE;
    private @Nullable Content content;

    private Block(List<Block> children, List<Atom> atoms, List<Node> loose, Rect rect, Rect frame) {
        this.children = children;
        this.atoms = atoms;
        this.loose = loose;
        this.rect = rect;
        this.frame = frame;
    }

    static Block of(Atom atom, List<Node> nodes) {
        return new Block(List.of(), List.of(atom), nodes, atom.rect(), atom.rect());
    }

    /** Several blocks as one, whether or not an element holds just them. */
    public static Block of(List<Block> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return new Block(
                List.copyOf(parts),
                parts.stream().flatMap(part -> part.atoms.stream()).toList(),
                List.of(),
                parts.stream().map(Block::rect).reduce(Rect.NONE, Rect::union),
                parts.stream().map(Block::frame).reduce(Rect.NONE, Rect::union));
    }

    /** This block as it looks on the background of a band that also holds other things. */
    public Block on(Block band) {
        Rect area = Rect.between(band.rect.x(), band.rect.y(), band.rect.right(), rect.bottom());
        Block seen = new Block(children, atoms, loose, area, area);
        seen.wrappers.addAll(wrappers);
        seen.surface = band.surface;
        return seen;
    }

    /** Adds the next element outwards. */
    void wrap(Node element, Surface painted) {
        wrappers.add(element);
        if (painted != Surface.NONE) {
            paint(painted, element.visible());
        }
        if (element.visible().hasArea()) {
            frame = element.visible().union(rect);
        }
    }

    void paint(Surface painted, Rect area) {
        surface = surface.or(painted);
        rect = rect.union(area);
        frame = frame.union(area);
    }

    void decorate(List<Node> nodes) {
        decoration.addAll(nodes);
    }

    public List<Block> children() {
        return children;
    }

    public boolean isAtom() {
        return children.isEmpty();
    }

    public List<Atom> atoms() {
        return atoms;
    }

    /** The elements that hold this block and nothing else on show, the innermost first. */
    public List<Node> wrappers() {
        return wrappers;
    }

    public boolean wrappedIn(Predicate<Node> test) {
        return wrappers.stream().anyMatch(test);
    }

    /** The outermost nodes that together hold it. */
    public List<Node> roots() {
        return wrappers.isEmpty() ? innerRoots() : List.of(wrappers.get(wrappers.size() - 1));
    }

    /** The nodes that hold it, short of its wrappers. */
    public List<Node> innerRoots() {
        return isAtom()
                ? loose
                : children.stream().flatMap(child -> child.roots().stream()).toList();
    }

    public boolean holds(Predicate<Node> test) {
        return roots().stream().anyMatch(root -> root.holds(test));
    }

    public boolean contains(Node node) {
        return roots().stream().anyMatch(root -> root.contains(node));
    }

    /** Pictures that lie behind or about the content. They are no atoms. */
    public List<Node> decoration() {
        return decoration;
    }

    /** The box around all that it draws. */
    public Rect rect() {
        return rect;
    }

    /** The box around its atoms, without any background. */
    public Rect ink() {
        return atoms.stream().map(Atom::rect).reduce(Rect.NONE, Rect::union);
    }

    /** The room that the layout gives it. */
    public Rect frame() {
        return frame;
    }

    public Surface surface() {
        return surface;
    }

    public boolean painted() {
        return surface != Surface.NONE;
    }

    public Content content() {
        if (content == null) {
            content = new Content(atoms);
        }
        return content;
    }

    /** Itself and every block below it. */
    public Stream<Block> descendants() {
        List<Block> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).children);
        }
        return all.stream();
    }
}
