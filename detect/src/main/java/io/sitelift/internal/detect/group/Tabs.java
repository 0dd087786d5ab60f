package io.sitelift.internal.detect.group;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.NodeSet;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a strip of labels with a panel for each, of which one is on show. */
public final class Tabs {
    private static final List<String> POINTERS =
            List.of("aria-controls", "href", "data-bs-target", "data-target", "data-tab");
    private static final int LABEL_LENGTH = 220;
    private static final int PLAIN_LABEL_LENGTH = 60;

    private final PageTree page;
    private final Map<Node, List<Node>> hiddenChildren = new HashMap<>();

    public Tabs(PageTree page) {
        this.page = page;
    }

    public List<Group> in(List<Block> siblings) {
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < siblings.size(); i++) {
            Optional<Group> group =
                    i + 1 < siblings.size() ? pair(siblings.get(i), siblings.get(i + 1)) : Optional.empty();
            if (group.isPresent()) {
                groups.add(group.get());
                i++;
            }
        }
        return groups;
    }

    private Optional<Group> pair(Block first, Block second) {
        Stream<Block> strips = Stream.iterate(
                        first,
                        Objects::nonNull,
                        block -> block.isAtom()
                                ? null
                                : block.children().get(block.children().size() - 1))
                .limit(3);
        return strips.flatMap(strip -> items(strip, second, true).stream())
                .findFirst()
                .or(() -> items(second, first, false))
                .map(items -> new Group(Group.Mechanism.TABS, List.of(first, second), List.of(), items));
    }

    private Optional<List<Group.Item>> items(Block strip, Block stage, boolean stripFirst) {
        List<Node> labels = labels(strip);
        if (labels.size() < 2) {
            return Optional.empty();
        }
        boolean declared = labels.stream().allMatch(label -> label.holds(node -> node.hasRole("tab")));
        boolean worded =
                labels.stream().allMatch(label -> Words.hasLetters(label.text()) || Words.isDate(label.text()));
        List<Node> targets = labels.stream()
                .flatMap(label -> target(label).stream())
                .distinct()
                .toList();
        List<Node> panels = targets.size() == labels.size() && isOneShown(targets, stage)
                ? targets
                : siblingPanels(stage, strip, labels, declared);
        // Panels that come with tabs of their own are not worked by whatever stands before them.
        boolean taken =
                !declared && !panels.equals(targets) && stage.holds(node -> node.hasRole("tab") && node.shows());
        if (!worded
                || taken
                || (panels.isEmpty() && !(declared && stripFirst))
                || (!stripFirst && !declared && !panels.equals(targets))) {
            return Optional.empty();
        }
        // Script may render only the chosen panel.
        return Optional.of(IntStream.range(0, labels.size())
                .mapToObj(i -> new Group.Item(Stream.concat(
                                Stream.of(labels.get(i)),
                                panels.isEmpty()
                                        ? (i == 0 ? stage.roots().stream() : Stream.empty())
                                        : Stream.of(panels.get(i)))
                        .toList()))
                .toList());
    }

    private static List<Node> labels(Block strip) {
        if (strip.wrappers().isEmpty()
                || strip.content().has(atom -> atom.isLargePicture() || atom.is(Atom.Kind.FIELD))) {
            return List.of();
        }
        for (Node holder : strip.wrappers()) {
            List<Node> labels = holder.filledChildren().stream()
                    .filter(label -> label.characters() > 0 && label.laidOut())
                    .toList();
            if (labels.size() >= 2) {
                boolean fit = labels.stream()
                        .allMatch(label -> label.sameTag(labels.get(0))
                                && label.characters() <= LABEL_LENGTH
                                && label.shownLeaves() <= 5
                                && !isHoverLayer(label)
                                && !label.holds(node -> node.is("details"))
                                && !label.holds(Tabs::leadsAway)
                                && (label.holds(Node::isControl)
                                        || label.is("li")
                                        || (labels.size() >= 3 && label.characters() <= 40)));
                return fit ? labels : List.of();
            }
        }
        return List.of();
    }

    /** What a card shows only under the pointer lies unseen over its title. A tab's label never does. */
    private static boolean isHoverLayer(Node node) {
        return !node.shows() && node.style().outOfFlow();
    }

    private static boolean leadsAway(Node node) {
        String href = node.attribute("href");
        return !href.isEmpty()
                && !href.contains("#")
                && !href.startsWith("javascript")
                && !node.within(above -> above.hasRole("tablist") || above.hasRole("tab"));
    }

    private Optional<Node> target(Node label) {
        return label.subtree().stream()
                .flatMap(node -> POINTERS.stream().map(node::attribute))
                .flatMap(pointer -> page.withId(pointer.substring(pointer.indexOf('#') + 1)).stream())
                .findFirst();
    }

    /** Panels that nothing points to: one on show, and for each other label a hidden twin beside it. */
    private List<Node> siblingPanels(Block stage, Block strip, List<Node> labels, boolean declared) {
        Set<Node> holders = new LinkedHashSet<>(stage.wrappers());
        stage.roots().stream().map(Node::parent).filter(Objects::nonNull).forEach(holders::add);
        boolean clickable = declared || labels.stream().allMatch(label -> label.holds(Node::isControl));
        NodeSet staged = new NodeSet(stage.roots());
        for (Node holder : holders) {
            List<Node> hidden = hiddenChildren.computeIfAbsent(holder, Tabs::hiddenChildren);
            if (hidden.size() < labels.size() - 1) {
                continue;
            }
            for (Node shown : holder.filledChildren()) {
                if (!shown.shows()
                        || !staged.covers(shown)
                        || shown.shownLeaves() * 2 < stage.atoms().size()) {
                    continue;
                }
                List<Node> panels = Stream.concat(
                                Stream.of(shown), hidden.stream().filter(other -> isTwin(other, shown, declared)))
                        .sorted(Comparator.comparingInt(Node::index))
                        .toList();
                if (panels.size() == labels.size() && (clickable || isWidget(holder, strip, shown, labels))) {
                    return panels;
                }
            }
        }
        return List.of();
    }

    private static List<Node> hiddenChildren(Node holder) {
        return holder.filledChildren().stream().filter(child -> !child.shows()).toList();
    }

    /** A pop-up or a splash screen may lie hidden beside any section, but has neither its class nor its markup. */
    private static boolean isTwin(Node hidden, Node shown, boolean declared) {
        if (!hidden.sameTag(shown) || hidden.hasRole("tab") != shown.hasRole("tab")) {
            return false;
        }
        return declared
                || !Collections.disjoint(classes(hidden), classes(shown))
                || classes(hidden).isEmpty()
                || Likeness.sameMarkup(hidden, shown);
    }

    private static List<String> classes(Node node) {
        return Stream.of(node.attribute("class").split("\\s+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Entries that show no sign of being clicked are labels only if they are brief, and the panels have a box to themselves. */
    private static boolean isWidget(Node holder, Block strip, Node shown, List<Node> labels) {
        return labels.stream().allMatch(label -> label.characters() <= PLAIN_LABEL_LENGTH)
                && holder.filledChildren().stream()
                        .allMatch(child -> !child.shows() || child.equals(shown) || strip.contains(child));
    }

    private static boolean isOneShown(List<Node> panels, Block stage) {
        List<Node> shown = panels.stream().filter(Node::shows).toList();
        return shown.size() == 1 && stage.contains(shown.get(0));
    }
}
