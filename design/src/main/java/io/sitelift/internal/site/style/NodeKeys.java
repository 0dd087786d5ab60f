package io.sitelift.internal.site.style;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Style;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keys that elements on different pages share if they are bound to look alike. */
public final class NodeKeys {
    /** Such a class names one post or picture, and no style. */
    private static final Pattern NUMBERED = Pattern.compile(".*[-_]\\d{2,}");

    private static final List<StyleProperty> CONTENT = List.of(StyleProperty.BACKGROUND_IMAGE, StyleProperty.CONTENT);

    private final long[] own;
    private final long[] placed;

    public NodeKeys(PageTree tree) {
        own = new long[tree.nodes().size()];
        placed = new long[own.length];
        IdentityHashMap<Style, Integer> styles = new IdentityHashMap<>();
        for (Node node : tree.body().subtree()) {
            Node parent = node.parent();
            if (node.isElement() && parent != null) {
                own[node.index()] =
                        31L * markup(node).hashCode() + styles.computeIfAbsent(node.style(), NodeKeys::hash);
                placed[node.index()] = 1_000_003 * placed[parent.index()]
                        + 31 * own[node.index()]
                        + place(node, parent).hashCode();
            }
        }
    }

    /** By its markup and styles, those of all around it, and where it lies in them. */
    public long exact(Node node) {
        return placed[node.index()];
    }

    long loose(Node node) {
        return own[node.index()];
    }

    private static String markup(Node node) {
        if (node.is("body")) {
            return "";
        }
        return node.name()
                + Stream.of(node.attribute("class").split("\\s+"))
                        .filter(name -> !NUMBERED.matcher(name).matches())
                        .toList();
    }

    private static String place(Node node, Node parent) {
        List<Node> siblings = parent.filledChildren();
        boolean first = !siblings.isEmpty() && siblings.get(0).equals(node);
        boolean last = !siblings.isEmpty() && siblings.get(siblings.size() - 1).equals(node);
        boolean sizedByContent = node.isMedia()
                || node.is("figure")
                || node.is("figcaption")
                || node.style().get(StyleProperty.DISPLAY).startsWith("inline")
                || parent.style().get(StyleProperty.DISPLAY).matches(".*(flex|table).*");
        return first + " " + last + (sizedByContent ? "" : " " + node.box().width());
    }

    private static int hash(Style style) {
        return Stream.of(StyleProperty.values())
                .filter(property -> !CONTENT.contains(property))
                .map(style::get)
                .toList()
                .hashCode();
    }
}
