package io.sitelift.internal.page;

import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** A snapshot as linked nodes, with a Jsoup twin on which selectors run. */
public final class PageTree {
    private final Snapshot snapshot;
    private final List<Node> nodes = new ArrayList<>();
    private final IdentityHashMap<Element, Node> byElement = new IdentityHashMap<>();
    private final Map<String, Node> byId = new HashMap<>();
    private final Document document;

    public PageTree(Snapshot snapshot) {
        this.snapshot = snapshot;
        document = new Document(snapshot.baseUrl());
        List<Style> styles = styles(snapshot);
        for (SnapshotNode recorded : snapshot.nodes()) {
            add(recorded, styles);
        }
        Visibility.mark(nodes, snapshot.width());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            count(nodes.get(i));
        }
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Document document() {
        return document;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public Node body() {
        return nodes.get(0).children().stream()
                .filter(node -> node.is("body"))
                .findFirst()
                .orElse(nodes.get(0));
    }

    public List<Node> select(String selector) {
        return document.select(selector).stream()
                .map(byElement::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public Optional<Node> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** An address from the page, made absolute. */
    public String resolve(String address) {
        Element link = new Element("a").attr("href", address);
        link.setBaseUri(snapshot.baseUrl());
        String absolute = link.absUrl("href");
        return absolute.isEmpty() ? address : absolute;
    }

    private static List<Style> styles(Snapshot snapshot) {
        List<Style> styles = new ArrayList<>();
        for (List<String> values : snapshot.styles()) {
            Map<StyleProperty, String> named = new EnumMap<>(StyleProperty.class);
            for (StyleProperty property : StyleProperty.values()) {
                int position = snapshot.styleNames().indexOf(property.cssName());
                if (position >= 0 && position < values.size()) {
                    named.put(property, values.get(position));
                }
            }
            styles.add(new Style(named));
        }
        return styles;
    }

    private void add(SnapshotNode recorded, List<Style> styles) {
        Node parent = recorded.parent() < 0 ? null : nodes.get(recorded.parent());
        Style inherited = parent == null ? Style.NONE : parent.style();
        Node node = new Node(recorded, parent, recorded.style() < 0 ? inherited : styles.get(recorded.style()), nodes);
        nodes.add(node);
        if (parent != null) {
            parent.children().add(node);
        }
        if (node.has("id")) {
            byId.putIfAbsent(node.attribute("id"), node);
        }
        if (recorded.shadow() || node.isPseudo()) {
            return;
        }
        Element host =
                node.closest(above -> above.element != null).map(Node::element).orElse(document);
        if (node.isText()) {
            host.appendChild(new TextNode(node.ownText()));
        } else {
            Element element = host.appendElement(node.name());
            recorded.attributes().forEach(element::attr);
            node.element = element;
            byElement.put(element, node);
        }
    }

    /** Called on children before their parents. */
    private static void count(Node node) {
        boolean shown = node.visible().hasArea();
        if (node.isText()) {
            node.characters = Words.weight(Words.tidy(node.ownText()));
            node.shownCharacters = shown ? node.characters : 0;
        } else if (node.isMedia()) {
            node.characters = 0;
            node.shownCharacters = 0;
        }
        boolean painted = node.isElement()
                && node.laidOut()
                && node.shownLeaves == 0
                && (node.leaves == 0 || (shown && !node.is("body") && !node.is("html")))
                && node.style().backgroundPicture().isPresent();
        if (painted || node.isMedia() || (node.isText() && node.characters > 0)) {
            node.leaves = node.isMedia() ? 1 : node.leaves + 1;
            node.shownLeaves = shown ? 1 : 0;
        }
        Node parent = node.parent();
        if (parent != null) {
            parent.last = Math.max(parent.last, node.last);
            parent.leaves += node.leaves;
            parent.shownLeaves += node.shownLeaves;
            parent.characters += node.characters;
            parent.shownCharacters += node.shownCharacters;
        }
    }
}
