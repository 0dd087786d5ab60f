package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * One paragraph's worth of the old page.
 *
 * @param role the part of an anatomy that it is, or one of the constants here
 * @param node for text the piece in the largest type, else the element
 * @param rect without area where it is not laid out
 * @param parts the text and the pictures that it was read from, in order; for a list or a table, that element
 */
public record Passage(Flow flow, String role, Node node, Rect rect, List<Node> parts) {
    public static final String HEADING = "heading";
    public static final String TEXT = "text";
    public static final String LIST = "list";
    public static final String LINK = "link";
    public static final String BUTTON = "button";
    public static final String IMAGE = "image";
    public static final String ICON = "icon";
    /** A background picture with content over it. */
    public static final String BACKDROP = "backdrop";

    public static final String FIELD = "field";
    public static final String VIDEO = "video";
    public static final String EMBED = "embed";
    public static final String TABLE = "table";
    public static final String DIVIDER = "divider";

    public Passage(Flow flow, String role, Node node, Rect rect) {
        this(flow, role, node, rect, List.of(node));
    }

    static Passage of(String role, Node node, Span... spans) {
        return new Passage(Flow.Paragraph.of(spans), role, node, node.box());
    }

    public boolean is(String... roles) {
        return Arrays.asList(roles).contains(role);
    }

    public boolean isPicture() {
        return is(IMAGE, ICON, BACKDROP);
    }

    /** Whether it is one paragraph or heading with words. */
    public boolean isWorded() {
        return !is(FIELD, VIDEO, EMBED)
                && (flow instanceof Flow.Paragraph || flow instanceof Flow.Heading || flow instanceof Flow.Quote)
                && !words().isEmpty();
    }

    public String words() {
        return flow.words();
    }

    public List<Span> spans() {
        return flow.allSpans().toList();
    }

    public Passage with(Flow other) {
        return new Passage(other, role, node, rect, parts);
    }

    public Passage as(String other) {
        return new Passage(flow, other, node, rect, parts);
    }

    public boolean within(Collection<Node> roots) {
        return roots.stream().anyMatch(root -> root.contains(node));
    }
}
