package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.hint.Hint;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A group that is up for naming, with what a detector may ask about it. */
public final class Candidate {
    private static final double MOST = 0.6;

    private final Group group;
    private final Block block;
    private final PageMeasures stage;
    private final PageHints hints;
    private final Function<Block, List<Found>> inside;

    /** {@code inside} gives the components that a block falls into if it is not one itself. */
    public Candidate(Group group, PageMeasures stage, PageHints hints, Function<Block, List<Found>> inside) {
        this.group = group;
        this.block = group.block();
        this.stage = stage;
        this.hints = hints;
        this.inside = inside;
    }

    Group group() {
        return group;
    }

    Block block() {
        return block;
    }

    Content content() {
        return block.content();
    }

    PageMeasures stage() {
        return stage;
    }

    PageHints hints() {
        return hints;
    }

    boolean is(Group.Mechanism mechanism) {
        return group.mechanism() == mechanism;
    }

    boolean isWhole() {
        return is(Group.Mechanism.WHOLE);
    }

    /** Whether it has items that follow one another or slide. */
    boolean repeats() {
        return is(Group.Mechanism.REPEAT) || slides();
    }

    boolean slides() {
        return is(Group.Mechanism.SLIDES);
    }

    /** The items on show. */
    List<Block> items() {
        return group.shown();
    }

    int count() {
        return group.items().size();
    }

    int across() {
        return Lines.across(items());
    }

    boolean most(Predicate<Block> test) {
        return !items().isEmpty() && items().stream().filter(test).count() >= items().size() * MOST;
    }

    boolean mostHave(Predicate<Atom> test) {
        return most(item -> item.content().has(test));
    }

    boolean mostTitles(Predicate<Atom> test) {
        return most(item -> item.content().hasTitle(test));
    }

    boolean mostOpenPictures() {
        return mostHave(atom -> atom.leadsTo(Hosts::isPicture));
    }

    boolean all(Predicate<Block> test) {
        return items().stream().allMatch(test);
    }

    /** "3 similar items in a row", or the like. */
    String arrangement() {
        if (slides()) {
            return count() + " slides";
        }
        return count() + " similar items "
                + (across() == 1 ? "one below another" : across() == count() ? "in a row" : "in a grid");
    }

    List<Found> inner() {
        return inside.apply(block);
    }

    List<Found> inner(Block part) {
        return inside.apply(part);
    }

    boolean holdsSolid() {
        return inner().stream().anyMatch(Found::solid);
    }

    /** The strongest hint for each type on the candidate's own elements, on most of its items, or close around it. */
    List<Hint> allHints() {
        List<Hint> found = new ArrayList<>();
        block.wrappers().forEach(node -> found.addAll(hints.on(node)));
        Map<Hint, Integer> onItems = new LinkedHashMap<>();
        for (Block item : items()) {
            item.roots().stream()
                    .flatMap(root -> root.subtree().stream())
                    .flatMap(node -> hints.on(node).stream()
                            .filter(hint -> hint.strength() == Hint.Strength.CLUE
                                    || (!Types.isMinor(hint.type())
                                            && node.shownLeaves() * 2
                                                    >= item.atoms().size())))
                    .distinct()
                    .forEach(hint -> onItems.merge(hint, 1, Integer::sum));
        }
        onItems.forEach((hint, count) -> {
            if (count >= items().size() * MOST) {
                found.add(hint);
            }
        });
        found.addAll(around());
        Map<String, Hint> strongest = new TreeMap<>();
        found.forEach(hint -> strongest.merge(
                hint.type(), hint, (one, other) -> other.strength().compareTo(one.strength()) > 0 ? other : one));
        return List.copyOf(strongest.values());
    }

    /** A group's section also holds its heading, and a slider's its controls. */
    private List<Hint> around() {
        List<Hint> found = new ArrayList<>();
        List<Node> roots = block.roots();
        if (isWhole() || roots.isEmpty()) {
            return found;
        }
        int leaves = roots.stream().mapToInt(Node::shownLeaves).sum();
        for (Node node = roots.get(0).parent();
                node != null && !node.is("body") && node.shownLeaves() <= leaves * 1.5 + 4;
                node = node.parent()) {
            boolean tight = node.shownLeaves() <= leaves + (slides() ? 4 : 0);
            hints.on(node).stream()
                    .filter(hint -> !Types.isMinor(hint.type()) && (tight || hint.strength() == Hint.Strength.CLUE))
                    .forEach(found::add);
        }
        return found;
    }
}
