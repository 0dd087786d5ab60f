package io.sitelift.internal.read;

import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A component's content, read from the record.
 *
 * @param loose what lies in none of its items
 */
public record Parts(List<Passage> loose, List<Item> items) {
    private static final int LONGEST_CONTROL = 24;
    private static final int ORNAMENT_PX = 28;

    /**
     * One repeated item.
     *
     * @param label those of its passages that open its panel; empty where it has none
     */
    public record Item(List<Passage> passages, List<Passage> label) {}

    public static Parts of(Component component, List<Node> roots, SourcePage page, Predicate<Node> foreign) {
        // A table is read whole, so that it keeps its head, its empty cells and its spans.
        List<Node> tables = !component.type().equals(Types.TABLE)
                ? List.of()
                : roots.stream()
                        .flatMap(root -> Stream.concat(
                                root.closest(node -> node.is("table") && node.leaves() == root.leaves()).stream(),
                                root.subtree().stream()))
                        .filter(node -> node.is("table")
                                && (Tables.holdsData(node, false)
                                        || node.subtree().stream().skip(1).noneMatch(inner -> inner.is("table"))))
                        .toList();
        tables.forEach(page::takeAsData);
        List<List<Node>> itemNodes =
                tables.isEmpty() ? byDetails(component, roots).orElseGet(() -> itemNodes(component, page)) : List.of();
        List<Node> whole = roots.stream()
                .map(root -> tables.stream()
                        .filter(table -> table.contains(root))
                        .findFirst()
                        .orElse(root))
                .distinct()
                .toList();
        Set<Node> inItems = itemNodes.stream().flatMap(List::stream).collect(Collectors.toSet());
        boolean opensPanels =
                component.type().equals(Types.ACCORDION) || component.type().equals(Types.TABS);
        List<Item> items = new ArrayList<>();
        for (List<Node> nodes : itemNodes) {
            List<Passage> passages = named(
                    ContentReader.read(
                            page,
                            nodes,
                            node -> foreign.test(node) || (inItems.contains(node) && !nodes.contains(node)),
                            HiddenScope.ITEM),
                    component,
                    page);
            if (!passages.isEmpty()) {
                List<Passage> kept = page.keepsLook() ? passages : withoutOrnaments(passages);
                items.add(opensPanels ? panel(passages, nodes) : new Item(kept, List.of()));
            }
        }
        List<Passage> loose = named(
                ContentReader.read(page, whole, foreign.or(inItems::contains), HiddenScope.PAGE), component, page);
        boolean slides = opensPanels
                || itemNodes.stream().anyMatch(nodes -> nodes.stream().noneMatch(Node::shows))
                || component.type().equals(Types.CAROUSEL);
        return new Parts(
                loose.stream()
                        .filter(passage -> !slides || items.isEmpty() || !isControl(passage, items))
                        .toList(),
                items);
    }

    /** An accordion of details elements says by itself what its items are. */
    private static Optional<List<List<Node>>> byDetails(Component component, List<Node> roots) {
        List<Node> all = roots.stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.is("details") && node.shows())
                .toList();
        return Optional.of(all.stream()
                        .filter(node -> all.stream().noneMatch(outer -> !outer.equals(node) && outer.contains(node)))
                        .map(List::of)
                        .toList())
                .filter(items -> component.type().equals(Types.ACCORDION) && items.size() > component.items());
    }

    /** The nodes of each item, as detection found them. */
    public static List<List<Node>> itemNodes(Component component, SourcePage page) {
        List<Node> all = page.tree().nodes();
        return component.anatomy().stream()
                .filter(part -> !part.nodes().isEmpty()
                        && part.nodes().stream().allMatch(position -> position >= 0 && position < all.size()))
                .map(part -> part.nodes().stream().map(all::get).toList())
                .toList();
    }

    /** An opening hero's title is the page's main heading, where it only looked like a heading. */
    public Parts withMainTitle() {
        List<Passage> headings = inOrder().stream()
                .filter(passage -> passage.is(Passage.HEADING))
                .toList();
        if (headings.stream()
                .anyMatch(heading -> heading.node().closest(Node::isHeading).isPresent())) {
            return this;
        }
        Optional<Passage> title = headings.stream()
                .filter(heading -> heading.flow() instanceof Flow.Heading)
                .max(Comparator.comparingDouble(
                        heading -> heading.node().style().fontSize()));
        List<Passage> ranked = loose.stream()
                .map(passage -> title.equals(Optional.of(passage))
                        ? passage.with(new Flow.Heading(1, passage.spans()))
                        : passage)
                .toList();
        return new Parts(ranked, items);
    }

    /** All of it in reading order, each item kept together. */
    public List<Passage> inOrder() {
        List<Passage> all = new ArrayList<>(before(loose));
        items.forEach(item -> all.addAll(item.passages()));
        all.addAll(after(loose));
        return all;
    }

    /** Those of the passages that come ahead of the items. */
    public List<Passage> before(List<Passage> passages) {
        return passages.stream().filter(this::leads).toList();
    }

    public List<Passage> after(List<Passage> passages) {
        return passages.stream().filter(passage -> !leads(passage)).toList();
    }

    private boolean leads(Passage passage) {
        return items.isEmpty()
                || passage.node().index()
                        < items.get(0).passages().get(0).node().index();
    }

    /** A slider's arrows, dots and thumbnails, and a label that is repeated for phones. The block brings its own. */
    private static boolean isControl(Passage passage, List<Item> items) {
        boolean staysHere = passage.flow()
                .allSpans()
                .allMatch(
                        span -> span.href() == null || Fields.text(span.href()).contains("#"));
        boolean clicked = passage.node().closest(Node::isControl).isPresent();
        boolean repeats = items.stream()
                .flatMap(item -> item.passages().stream())
                .anyMatch(other -> other.flow().equals(passage.flow()));
        return staysHere
                && !passage.is(Passage.FIELD, Passage.BACKDROP, Passage.HEADING)
                && ((clicked
                                && (passage.words().length() <= LONGEST_CONTROL || repeats)
                                && !passage.is(Passage.IMAGE, Passage.BUTTON))
                        || (repeats && passage.isPicture())
                        || (passage.is(Passage.LIST) && !Words.hasLetters(passage.words())));
    }

    /** A panel loses the arrow on its label, and the copy of its label that phones show. */
    private static Item panel(List<Passage> passages, List<Node> nodes) {
        List<Passage> label = label(passages, nodes);
        String words = label.stream().map(Passage::words).collect(Collectors.joining(" "));
        List<Passage> kept = passages.stream()
                .filter(passage -> label.contains(passage)
                        || !(isOrnament(passage)
                                || (passage.words().equals(words)
                                        && passage.spans().stream()
                                                .allMatch(span ->
                                                        Fields.text(span.href()).contains("#")))))
                .toList();
        return new Item(kept.isEmpty() ? passages : kept, label);
    }

    /** An item may start with a small icon. Later ones are arrows and ticks. */
    private static List<Passage> withoutOrnaments(List<Passage> passages) {
        return passages.stream()
                .filter(passage -> passage.equals(passages.get(0))
                        || !isOrnament(passage)
                        || passage.spans().stream()
                                .anyMatch(span -> span.href() != null
                                        && !passage.node()
                                                .closest(Node::isLink)
                                                .filter(Node::shows)
                                                .filter(link -> link.characters() > 0)
                                                .isPresent()))
                .toList();
    }

    private static boolean isOrnament(Passage passage) {
        return passage.is(Passage.ICON)
                && Math.max(passage.rect().width(), passage.rect().height()) <= ORNAMENT_PX;
    }

    /** What is clicked to open a panel: the item's first node where it has two, else the control with its first words. */
    private static List<Passage> label(List<Passage> passages, List<Node> nodes) {
        List<Passage> worded = passages.stream().filter(Passage::isWorded).toList();
        Optional<Passage> first = worded.stream()
                .filter(passage -> Words.hasLetters(passage.words()))
                .findFirst()
                .or(() -> worded.stream().findFirst());
        if (first.isEmpty()) {
            return List.of();
        }
        Node words = first.get().node();
        Node opener = words;
        for (Node above = words; above != null && nodes.stream().anyMatch(holds(above)); above = above.parent()) {
            Node box = above;
            if ((worded.size() > 1 ? worded : passages).stream().anyMatch(passage -> !box.contains(passage.node()))
                    && (above.isControl() || nodes.contains(above))) {
                opener = above;
            }
        }
        Node control = opener;
        return worded.stream()
                .filter(passage ->
                        control.contains(passage.node()) || passage.node().index() < words.index())
                .toList();
    }

    private static Predicate<Node> holds(Node inner) {
        return outer -> outer.contains(inner);
    }

    /** Takes over what detection and the project's anatomy say that a passage is. */
    private static List<Passage> named(List<Passage> passages, Component component, SourcePage page) {
        Set<String> titles = component.anatomy().stream()
                .filter(part -> part.type().equals(Passage.HEADING))
                .map(part -> Fields.text(part.text()))
                .collect(Collectors.toSet());
        Map<String, List<Node>> parts = page.hints().parts(component.type());
        // A quotation in large type is still no heading.
        boolean titled = component.type().equals(Types.TESTIMONIAL)
                || passages.stream().anyMatch(passage -> passage.is(Passage.HEADING));
        List<Passage> named = passages.stream()
                .filter(passage -> !passage.is(Passage.DIVIDER) && !isSign(passage, component, page))
                .map(passage -> !titled
                                && !passage.is(Passage.BUTTON)
                                && titles.contains(passage.words())
                                && !Words.isFigure(passage.words())
                        ? Headings.promoted(passage, component.items() > 0 ? 3 : 2, page.keepsLook())
                        : passage)
                .map(passage -> parts.entrySet().stream()
                        .filter(part -> passage.isWorded()
                                && !part.getKey().matches("item|image|icon|video|embed|field")
                                && passage.within(part.getValue()))
                        .map(part -> passage.as(part.getKey()))
                        .findFirst()
                        .orElse(passage))
                .toList();
        return page.keepsLook() ? named : Headings.joined(named);
    }

    /** An arrow or a mark that stands alone. A site that keeps its look loses only those of controls. */
    private static boolean isSign(Passage passage, Component component, SourcePage page) {
        boolean ofAControl =
                passage.node().within(Node::isControl) || component.type().equals(Types.ACCORDION);
        return passage.isWorded()
                && passage.words().matches("[+−×‹›«»❮❯←→▾▸▼▲“”\"]")
                && (ofAControl || !page.keepsLook());
    }
}
