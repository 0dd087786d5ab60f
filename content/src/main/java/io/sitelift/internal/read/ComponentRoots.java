package io.sitelift.internal.read;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.select.Selector;

/** Finds a component's elements in the record, and keeps whole what detection has cut through. */
public final class ComponentRoots {
    private static final Set<String> MADE_OF_PARTS =
            Set.of("ul", "ol", "dl", "table", "thead", "tbody", "tr", "pre", "code");
    private static final Set<String> ONE_SENTENCE = Set.of("ruby", "math");

    private final Map<Node, Boolean> headedTables = new HashMap<>();

    /** The outermost elements that the component's selector picks. */
    public static List<Node> select(Component component, SourcePage page) {
        try {
            return outermost(
                    component.selector().isBlank() ? List.of() : page.tree().select(component.selector()));
        } catch (Selector.SelectorParseException editedByHand) {
            return List.of();
        }
    }

    /** Where they are all the entries of a list, or all the cells of a table, that list or table takes their place. */
    public static List<Node> widened(List<Node> roots) {
        Map<Node, Integer> leavesCovered = new HashMap<>();
        for (Node root : roots) {
            for (Node above = root.parent();
                    above != null && MADE_OF_PARTS.contains(above.name());
                    above = above.parent()) {
                leavesCovered.merge(above, root.leaves(), Integer::sum);
            }
        }
        List<Node> all = new ArrayList<>(roots);
        leavesCovered.forEach((whole, leaves) -> all.addAll(leaves == whole.leaves() ? List.of(whole) : List.of()));
        all.sort(Comparator.comparingInt(Node::index));
        return outermost(all);
    }

    /** Whether they are a part of a table of data or of a sentence, which a block would tear apart. */
    public boolean lieWithinAWhole(List<Node> roots) {
        if (roots.isEmpty()) {
            return false;
        }
        Predicate<Node> holdsThem = node -> roots.stream().allMatch(node::contains);
        int leaves = roots.stream().mapToInt(Node::leaves).sum();
        return roots.get(0)
                        .closest(node -> ONE_SENTENCE.contains(node.name()) && holdsThem.test(node))
                        .isPresent()
                || roots.get(0)
                        .closest(node -> node.is("table") && node.leaves() > leaves && holdsThem.test(node))
                        .filter(table -> headedTables.computeIfAbsent(
                                table, first -> Tables.isHeaded(table) && Tables.holdsData(table, false)))
                        .isPresent();
    }

    private static List<Node> outermost(List<Node> inOrder) {
        List<Node> outermost = new ArrayList<>();
        for (Node node : inOrder) {
            if (outermost.isEmpty() || !outermost.get(outermost.size() - 1).contains(node)) {
                outermost.add(node);
            }
        }
        return outermost;
    }
}
