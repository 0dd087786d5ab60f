package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.record.LivePage;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.snapshot.StyleProperty;
import io.sitelift.internal.url.Url;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One record of the header's page. What a later, cheaper record lacks of a style comes from the full one before it. */
final class HeaderPage {
    private static final double LEAST_SHOWN_SHARE = 0.4;
    private static final Pattern CLIPPED_AWAY = Pattern.compile("inset\\((0\\w* 0\\w* )?(50|100)%.*|circle\\(0.*");
    private static final Map<String, StyleProperty> IN_EVERY_RECORD =
            Stream.of(StyleProperty.values()).collect(Collectors.toMap(StyleProperty::cssName, property -> property));

    private final PageTree tree;
    private final List<Integer> handles;
    private final List<Rectangle2D> boxes;
    private final FullStyles full;
    private final Map<Integer, FullStyles.Styled> styledByHandle;

    private HeaderPage(LivePage.Moment moment, FullStyles full, Map<Integer, FullStyles.Styled> styledByHandle) {
        tree = new PageTree(moment.snapshot());
        handles = moment.handles();
        boxes = moment.boxes();
        this.full = full;
        this.styledByHandle = styledByHandle;
    }

    static HeaderPage of(LivePage.Moment inFull) {
        FullStyles full = Objects.requireNonNull(inFull.snapshot().full());
        Map<Integer, FullStyles.Styled> styled = new HashMap<>();
        full.elements().forEach(element -> styled.put(inFull.handles().get(element.node()), element));
        return new HeaderPage(inFull, full, styled);
    }

    HeaderPage later(LivePage.Moment moment) {
        return new HeaderPage(moment, full, styledByHandle);
    }

    PageTree tree() {
        return tree;
    }

    List<FullStyles.FontFace> fonts() {
        return full.fonts();
    }

    /** That of its element, for text and pseudo-elements. */
    int handle(Node node) {
        return handles.get(element(node).index());
    }

    Optional<Node> node(int handle) {
        return Optional.of(handles.indexOf(handle))
                .filter(index -> handle >= 0 && index >= 0)
                .map(tree.nodes()::get);
    }

    Box box(Node node) {
        Rectangle2D box = boxes.get(node.index());
        return new Box(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    /** A computed value, also of what is not laid out; empty if no record has it. */
    String css(Node node, String name) {
        StyleProperty property = IN_EVERY_RECORD.get(name);
        if (property != null
                && ((node.isText() ? element(node) : node).laidOut()
                        || !full.names().contains(name))) {
            return node.style().get(property);
        }
        FullStyles.Styled styled = styledByHandle.get(handle(node));
        int position = styled == null
                ? -1
                : node.is("::before") ? styled.before() : node.is("::after") ? styled.after() : styled.own();
        return position < 0 ? "" : full.value(position, name);
    }

    /** 0 for what is no length in pixels. */
    double px(Node node, String name) {
        String value = css(node, name);
        return value.matches("-?[\\d.]+px") ? Double.parseDouble(value.replace("px", "")) : 0;
    }

    /** Whether most of it can be seen now. What awaits its entrance does not count, as the entrances have been played. */
    boolean onShow(Node node) {
        return isPainted(node)
                && node.visible().area() >= node.box().area() * LEAST_SHOWN_SHARE
                && node.visible().hasArea();
    }

    /** Whether its styles let it be seen, wherever and however small it is. */
    boolean isPainted(Node node) {
        return node.laidOut()
                && css(node, "visibility").equals("visible")
                && node.closest(one -> one.laidOut()
                                && (css(one, "opacity").equals("0")
                                        || CLIPPED_AWAY
                                                .matcher(css(one, "clip-path"))
                                                .matches()))
                        .isEmpty();
    }

    /** Whether it has a display of none, whatever its ancestors have. */
    boolean isSwitchedOff(Node node) {
        if (!node.isElement() || node.holds(Node::laidOut)) {
            return false;
        }
        return css(node, "display").equals("none")
                || (parent(node).laidOut() && !css(node, "display").equals("contents"));
    }

    /** Where a link leads; empty for what is no link, or runs a script. */
    String destination(Node node) {
        String href = node.attribute("href").strip();
        if (!node.isLink() || href.matches("(?is)(javascript|data|vbscript|blob|file):.*")) {
            return "";
        }
        String address = href.matches("#!?") ? "#" : tree.resolve(href);
        // As a browser has it, so that two spellings are one link.
        Url url = Url.of(address);
        return url.isWeb()
                ? url.root() + url.escapedPath() + address.substring((url.root() + url.path()).length())
                : address;
    }

    boolean leadsSomewhere(Node node) {
        return !destination(node).isEmpty() || SearchFields.isOne(node);
    }

    /** The links and search fields within it. */
    List<Node> links(Node holder) {
        return holder.subtree().stream().filter(this::leadsSomewhere).toList();
    }

    /** The names that its author gave an element. */
    static String names(Node node) {
        return Stream.of("id", "class", "aria-label", "title", "alt")
                .map(node::attribute)
                .collect(Collectors.joining(" "));
    }

    static boolean isNamed(Node node, Pattern name) {
        return name.matcher(names(node)).find();
    }

    /** Itself and all above it, the nearest first. */
    static List<Node> lineage(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::parent).toList();
    }

    /** The root is its own. */
    static Node parent(Node node) {
        return Objects.requireNonNullElse(node.parent(), node);
    }

    /** Without the characters of icon fonts. */
    static String tidy(String text) {
        return Words.tidy(text.replaceAll("\\p{Co}", ""));
    }

    private static Node element(Node node) {
        return node.isElement() ? node : parent(node);
    }
}
