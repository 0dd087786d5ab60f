package io.sitelift.internal.judge;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.SelectorWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Sorts a page's ids, classes and landmarks into those that pick whole components of one type, and the others. */
final class ComponentNames {
    /** A name such as section-2 or col-md-6 tells a place, not what stands there. */
    private static final Pattern NUMBERED = Pattern.compile(".*\\d|html|body|main");

    private final Map<Node, Component> owners = new HashMap<>();
    private final Map<String, Integer> shownLeaves = new HashMap<>();
    private final List<PageSelectors.Pick> picks = new ArrayList<>();
    private final Set<String> others = new TreeSet<>();

    ComponentNames(SelectorWriter selectors, List<Component> components) {
        for (Component component : components) {
            claim(component, selectors.elementsOf(component.selector()));
        }
        // The outermost first: an inner name would leave the component's icons and background behind.
        selectors.names().entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<String, List<Node>> name) ->
                                name.getValue().get(0).index())
                        .thenComparing(Map.Entry::getKey))
                .forEach(name -> sort(name.getKey(), name.getValue()));
    }

    List<PageSelectors.Pick> picks() {
        return picks;
    }

    List<String> others() {
        return List.copyOf(others);
    }

    /** A component owns what lies in its roots, and the wrappers that hold nothing else. */
    private void claim(Component component, List<Node> roots) {
        int leaves = roots.stream().mapToInt(Node::leaves).sum();
        if (leaves == 0) {
            return;
        }
        shownLeaves.put(
                component.id(), roots.stream().mapToInt(Node::shownLeaves).sum());
        roots.forEach(root -> root.subtree().forEach(node -> owners.put(node, component)));
        Node last = roots.get(roots.size() - 1);
        for (Node above = roots.get(0).parent(); above != null && above.leaves() <= leaves; above = above.parent()) {
            if (above.contains(last)) {
                owners.put(above, component);
            }
        }
    }

    private void sort(String name, List<Node> bearers) {
        if (!NUMBERED.matcher(name).matches()) {
            pick(name, bearers).ifPresentOrElse(picks::add, () -> others.add(name.toLowerCase(Locale.ROOT)));
        }
    }

    private Optional<PageSelectors.Pick> pick(String name, List<Node> bearers) {
        Map<String, Integer> reached = new LinkedHashMap<>();
        Set<String> types = new HashSet<>();
        int counted = -1;
        for (Node bearer : bearers) {
            Component owner = owners.get(bearer);
            if (owner == null) {
                return Optional.empty();
            }
            if (bearer.index() > counted) {
                reached.merge(owner.id(), bearer.shownLeaves(), Integer::sum);
                types.add(owner.type());
                counted = bearer.last();
            }
        }
        boolean whole = shownLeaves.entrySet().containsAll(reached.entrySet());
        return whole && types.size() == 1
                ? Optional.of(new PageSelectors.Pick(name, types.iterator().next(), List.copyOf(reached.keySet())))
                : Optional.empty();
    }
}
