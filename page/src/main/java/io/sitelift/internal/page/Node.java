package io.sitelift.internal.page;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** An element, a piece of text or a pseudo-element of a recorded page. */
public final class Node {
    private static final Set<String> MEDIA = Set.of(
            "img",
            "svg",
            "video",
            "audio",
            "iframe",
            "canvas",
            "object",
            "embed",
            "input",
            "select",
            "textarea",
            "progress",
            "meter");

    private final int index;
    private final SnapshotNode recorded;
    private final @Nullable Node parent;
    private final Style style;
    private final List<Node> page;
    private final List<Node> children = new ArrayList<>();
    private @Nullable List<Node> filledChildren;

    // Filled in while the tree is built, and constant from then on.
    @Nullable
    Element element;

    Rect visible = Rect.NONE;
    int last;
    int leaves;
    int shownLeaves;
    int characters;
    int shownCharacters;

    Node(SnapshotNode recorded, @Nullable Node parent, Style style, List<Node> page) {
        this.index = page.size();
        this.last = index;
        this.recorded = recorded;
        this.parent = parent;
        this.style = style;
        this.page = page;
    }

    /** Its position in document order. */
    public int index() {
        return index;
    }

    /** The position of its last descendant. */
    public int last() {
        return last;
    }

    public String name() {
        return recorded.name();
    }

    public boolean is(String tag) {
        return name().equals(tag);
    }

    public boolean isText() {
        return is(SnapshotNode.TEXT);
    }

    public boolean isPseudo() {
        return name().startsWith("::");
    }

    public boolean isElement() {
        return !isText() && !isPseudo();
    }

    /** A picture, a frame or a field: content whose inside does not matter. */
    public boolean isMedia() {
        return MEDIA.contains(name()) && !attribute("type").equalsIgnoreCase("hidden");
    }

    public boolean isHeading() {
        return (name().length() == 2 && name().charAt(0) == 'h' && Character.isDigit(name().charAt(1)))
                || hasRole("heading");
    }

    /** Whether both have one tag, looking through plain boxes that merely wrap them. */
    public boolean sameTag(Node other) {
        return is(other.name()) || core().is(other.core().name());
    }

    private Node core() {
        List<Node> filled = filledChildren();
        return is("div") && filled.size() == 1 && filled.get(0).leaves == leaves
                ? filled.get(0).core()
                : this;
    }

    public boolean isLink() {
        return is("a") && has("href");
    }

    /** Whether a click on it is likely to do something. */
    public boolean isControl() {
        return is("a")
                || is("button")
                || is("summary")
                || is("label")
                || hasRole("button")
                || hasRole("tab")
                || recorded.clickable()
                || style.is(StyleProperty.CURSOR, "pointer");
    }

    public boolean hasRole(String role) {
        return attribute("role").equals(role);
    }

    public boolean has(String attribute) {
        return recorded.attributes().containsKey(attribute);
    }

    /** Empty where it is absent. */
    public String attribute(String name) {
        return recorded.attributes().getOrDefault(name, "");
    }

    public @Nullable String source() {
        return recorded.source();
    }

    public @Nullable Node parent() {
        return parent;
    }

    public List<Node> children() {
        return children;
    }

    /** The child elements that hold text or media, on show or not. */
    public List<Node> filledChildren() {
        if (filledChildren == null) {
            filledChildren = children.stream()
                    .filter(child -> child.isElement() && child.leaves > 0)
                    .toList();
        }
        return filledChildren;
    }

    /** Itself and all below it, in document order. */
    public List<Node> subtree() {
        return page.subList(index, last + 1);
    }

    public boolean holds(Predicate<Node> test) {
        return subtree().stream().anyMatch(test);
    }

    public boolean contains(Node other) {
        return index <= other.index && other.index <= last;
    }

    /** Whether it, or an element around it, passes the test. */
    public boolean within(Predicate<Node> test) {
        return closest(test).isPresent();
    }

    /** Itself or its nearest ancestor that passes the test. */
    public Optional<Node> closest(Predicate<Node> test) {
        for (Node node = this; node != null; node = node.parent) {
            if (test.test(node)) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }

    /** Its twin for selectors. Only elements outside shadow trees have one. */
    public @Nullable Element element() {
        return element;
    }

    /** Text, and elements that are not laid out, have their parent's. */
    public Style style() {
        return style;
    }

    public boolean laidOut() {
        return recorded.box() != null;
    }

    public Rect box() {
        return Objects.requireNonNullElse(recorded.box(), Rect.NONE);
    }

    /** The part of its box that a visitor sees. */
    public Rect visible() {
        return visible;
    }

    /** How many pieces of text, pictures, frames and fields it holds. */
    public int leaves() {
        return leaves;
    }

    public int shownLeaves() {
        return shownLeaves;
    }

    /** Whether any of its content is on show. */
    public boolean shows() {
        return shownLeaves > 0;
    }

    public int characters() {
        return characters;
    }

    public int hiddenCharacters() {
        return characters - shownCharacters;
    }

    /** A text node's characters as they are in the page. */
    public String ownText() {
        return isText() ? Fields.text(recorded.text()) : "";
    }

    /** The JSON-LD in a script element; empty where the record has none. */
    public String structuredData() {
        return is("script") ? Fields.text(recorded.text()) : "";
    }

    /** All its words, hidden ones too, with white space collapsed. */
    public String text() {
        return Words.tidy(
                subtree().stream().filter(Node::isText).map(Node::ownText).collect(Collectors.joining(" ")));
    }
}
