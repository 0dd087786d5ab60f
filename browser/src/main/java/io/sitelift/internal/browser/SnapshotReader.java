package io.sitelift.internal.browser;

import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.snapshot.StyleProperty;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Turns DevTools' snapshot into the record's, undoing the changes that were made to prepare the page. */
final class SnapshotReader {
    /** A script that changes an attribute first keeps its value under this prefix: "=" and the value, or nothing. */
    private static final String ORIGINAL = "data-sitelift-was-";

    private static final int ELEMENT = 1;
    private static final int TEXT = 3;
    private static final int CDATA = 4;
    private static final Set<String> NOT_CONTENT = Set.of("script", "style", "noscript");

    private final CapturedDocument document;
    private final Map<Integer, List<Integer>> children = new HashMap<>();
    private final Map<List<String>, Integer> styles = new LinkedHashMap<>();
    private final List<SnapshotNode> nodes = new ArrayList<>();
    private final Map<Integer, String> structuredData = new HashMap<>();

    SnapshotReader(CapturedDocument document) {
        this.document = document;
    }

    Snapshot read(Viewport viewport, int height, Consumer<Rectangle2D> exactBoxes) {
        for (int node = 1; node < document.size(); node++) {
            if (isKept(node)) {
                children.computeIfAbsent(document.parent(node), parent -> new ArrayList<>())
                        .add(node);
            } else if (document.type(node) == TEXT && isStructuredData(document.parent(node))) {
                structuredData.merge(document.parent(node), document.text(node), String::concat);
            }
        }
        Deque<Pending> pending = new ArrayDeque<>();
        pushChildren(0, -1, pending);
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            nodes.add(convert(next.node(), next.parent()));
            exactBoxes.accept(document.exactBox(next.node()));
            pushChildren(next.node(), nodes.size() - 1, pending);
        }
        return new Snapshot(
                document.property("documentURL"),
                document.property("baseURL"),
                document.property("title"),
                viewport,
                viewport.width(),
                height,
                StyleProperty.cssNames(),
                List.copyOf(styles.keySet()),
                nodes);
    }

    private boolean isKept(int node) {
        int type = document.type(node);
        if (type == TEXT || type == CDATA) {
            return !NOT_CONTENT.contains(document.name(document.parent(node)));
        }
        String name = document.name(node);
        return type == ELEMENT && (!name.startsWith("::") || name.equals("::before") || name.equals("::after"));
    }

    private boolean isStructuredData(int element) {
        return document.name(element).equals("script")
                && document.attributes(element)
                        .getOrDefault("type", "")
                        .strip()
                        .equalsIgnoreCase("application/ld+json");
    }

    private void pushChildren(int node, int position, Deque<Pending> pending) {
        List<Integer> inOrder = children.getOrDefault(node, new ArrayList<>());
        inOrder.sort(Comparator.comparingInt(this::placeAmongSiblings));
        for (int i = inOrder.size() - 1; i >= 0; i--) {
            pending.push(new Pending(inOrder.get(i), position));
        }
    }

    private int placeAmongSiblings(int node) {
        return switch (document.name(node)) {
            case "::before" -> -1;
            case "::after" -> 1;
            default -> 0;
        };
    }

    private SnapshotNode convert(int node, int parent) {
        Rect box = document.box(node);
        boolean shadow = document.isInShadow(node);
        if (document.type(node) != ELEMENT) {
            return new SnapshotNode(
                    parent, SnapshotNode.TEXT, document.text(node), Map.of(), box, -1, null, shadow, false);
        }
        List<String> style = document.style(node);
        int position = style.isEmpty() ? -1 : styles.computeIfAbsent(style, added -> styles.size());
        return new SnapshotNode(
                parent,
                document.name(node),
                structuredData.get(node),
                asServed(document.attributes(node)),
                box,
                position,
                document.source(node),
                shadow,
                document.isClickable(node));
    }

    private static Map<String, String> asServed(Map<String, String> attributes) {
        for (String name : List.copyOf(attributes.keySet())) {
            if (name.startsWith(ORIGINAL)) {
                String original = Objects.requireNonNull(attributes.remove(name));
                attributes.compute(
                        name.substring(ORIGINAL.length()),
                        (key, changed) -> original.isEmpty() ? null : original.substring(1));
            }
        }
        if ("password".equalsIgnoreCase(attributes.get("type"))) {
            attributes.remove("value");
        }
        return attributes;
    }

    private record Pending(int node, int parent) {}
}
