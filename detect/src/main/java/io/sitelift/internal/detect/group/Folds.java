package io.sitelift.internal.detect.group;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds titles that each open a panel below them. */
public final class Folds {
    private static final int TITLE_LENGTH = 240;
    private static final int PANEL_LENGTH = 15;

    private Folds() {}

    public static List<Group> in(List<Block> siblings) {
        List<Group> groups = new ArrayList<>();
        for (int seed = 0, taken = 0; seed < siblings.size(); seed++) {
            if (!isClosed(siblings.get(seed)) && !isDeclared(siblings.get(seed))) {
                continue;
            }
            Block first = siblings.get(seed);
            Block model = siblings.subList(seed, Math.min(seed + 3, siblings.size())).stream()
                    .filter(other -> isClosed(other) && startsLike(first, other))
                    .findFirst()
                    .orElse(first);
            int start = seed;
            while (stepBack(siblings, start, model) >= taken) {
                start = stepBack(siblings, start, model);
            }
            List<Block> items = itemsFrom(siblings, start, model);
            int end = start
                    + items.stream()
                            .mapToInt(item -> siblings.contains(item)
                                    ? 1
                                    : item.children().size())
                            .sum();
            if (items.stream().filter(Folds::isClosed).count() >= 2
                    || items.stream().anyMatch(Folds::isDeclared)) {
                groups.add(new Group(
                        Group.Mechanism.FOLDS,
                        siblings.subList(start, end),
                        items,
                        items.stream().map(Folds::item).toList()));
                seed = end - 1;
                taken = end;
            }
        }
        return groups;
    }

    /** Where the open item before this position starts; -1 if there is none. */
    private static int stepBack(List<Block> siblings, int position, Block model) {
        if (position >= 1 && startsLike(siblings.get(position - 1), model)) {
            return position - 1;
        }
        return position >= 2
                        && isFlat(model)
                        && isTitle(siblings.get(position - 2))
                        && startsLike(siblings.get(position - 2), model)
                ? position - 2
                : -1;
    }

    private static List<Block> itemsFrom(List<Block> siblings, int start, Block model) {
        List<Block> items = new ArrayList<>();
        int next = start;
        while (next < siblings.size() && startsLike(siblings.get(next), model)) {
            Block title = siblings.get(next);
            boolean openBeside = next + 1 < siblings.size()
                    && isFlat(model)
                    && isTitle(title)
                    && !isClosed(title)
                    && !startsLike(siblings.get(next + 1), model);
            items.add(openBeside ? Block.of(siblings.subList(next, next + 2)) : title);
            next += openBeside ? 2 : 1;
        }
        return items;
    }

    private static Group.Item item(Block block) {
        return new Group.Item(Stream.concat(block.roots().stream(), hiddenNext(block).stream())
                .toList());
    }

    private static boolean startsLike(Block block, Block model) {
        if (block.equals(model)) {
            return true;
        }
        Atom title = lead(block).orElse(null);
        Atom modelTitle = lead(model).orElse(null);
        if (title == null
                || modelTitle == null
                || block.roots().isEmpty()
                || model.roots().isEmpty()) {
            return false;
        }
        return Math.abs(title.fontSize() - modelTitle.fontSize()) < 1
                && tagOf(title).equals(tagOf(modelTitle))
                && block.roots().get(0).sameTag(model.roots().get(0))
                && Likeness.sameWidth(block, model)
                && (isClosed(block)
                        || toggle(block).isPresent() == toggle(model).isPresent());
    }

    private static Optional<String> tagOf(Atom atom) {
        return atom.node().closest(Node::isElement).map(Node::name);
    }

    private static Optional<Atom> lead(Block block) {
        return block.atoms().stream()
                .filter(atom -> Words.hasLetters(atom.text()) || atom.text().length() > 3)
                .findFirst();
    }

    /** Markup that says so, open or closed. */
    private static boolean isDeclared(Block block) {
        if (block.wrappedIn(node -> node.is("details"))) {
            return block.rect().width() >= 200 || block.frame().width() >= 200;
        }
        Optional<Node> toggle = toggle(block).filter(node -> node.box().width() >= 250);
        if (toggle.isEmpty() || isMenu(block)) {
            return false;
        }
        Node own = toggle.get();
        List<Block> parts = block.children();
        boolean alone = !block.holds(node -> node.has("aria-expanded")
                && node.shows()
                && node.characters() > 0
                && node.isControl()
                && !node.contains(own)
                && !own.contains(node));
        boolean open = parts.size() == 2
                && isTitle(parts.get(0))
                && parts.get(1).content().length() > 0
                && own.attribute("aria-expanded").equals("true");
        return alone && (open || isClosed(block));
    }

    private static Optional<Node> toggle(Block block) {
        return lead(block)
                .flatMap(first -> first.node()
                        .closest(node -> node.is("summary")
                                || (node.has("aria-expanded")
                                        && !node.has("aria-haspopup")
                                        && !node.hasRole("combobox"))))
                .filter(block::contains);
    }

    private static boolean isTitle(Block block) {
        Content content = block.content();
        int labels = content.count(atom -> Words.hasLetters(atom.text()));
        return lead(block).isPresent()
                && labels <= 2
                && content.length() <= TITLE_LENGTH
                && !content.has(atom -> atom.isLargePicture() || atom.is(Atom.Kind.FIELD))
                && block.frame().width() >= 200
                && block.rect().height() <= 170;
    }

    private static boolean isClosed(Block block) {
        if (!isTitle(block) || isMenu(block)) {
            return false;
        }
        int title = lead(block).map(first -> first.node().index()).orElse(0);
        String shown = block.content().text();
        String hidden = item(block).nodes().stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.isText() && !node.shows() && node.index() > title)
                .filter(node -> !node.within(Folds::isNeverShown))
                .map(Node::ownText)
                .collect(Collectors.joining(" "));
        String panel = Words.tidy(hidden);
        return Words.weight(panel) >= PANEL_LENGTH
                && !panel.equals(shown)
                && lead(block)
                        .filter(first -> first.within(Node::isControl)
                                || first.inHeading()
                                || first.node().style().bold()
                                || block.painted())
                        .isPresent();
    }

    /** A player's fallback, or the box of one pixel that holds words for screen readers. */
    private static boolean isNeverShown(Node node) {
        return node.isMedia()
                || (node.laidOut()
                        && node.isElement()
                        && node.box().width() <= 1
                        && node.box().height() == 1);
    }

    /** A link that leads away, with nothing but more links below it. */
    private static boolean isMenu(Block block) {
        boolean leadsAway = lead(block)
                .flatMap(Atom::href)
                .filter(href -> !href.contains("#") && !href.startsWith("javascript") && !href.isEmpty())
                .isPresent();
        return leadsAway
                || lead(block)
                        .filter(first -> first.within(node -> node.is("nav") || node.hasRole("navigation")))
                        .isPresent();
    }

    private static boolean isFlat(Block model) {
        return hiddenNext(model).isPresent();
    }

    private static Optional<Node> hiddenNext(Block block) {
        List<Node> roots = block.roots();
        Node parent = roots.isEmpty() ? null : roots.get(roots.size() - 1).parent();
        if (parent == null) {
            return Optional.empty();
        }
        Node last = roots.get(roots.size() - 1);
        return parent.children().stream()
                .filter(next -> next.index() > last.index() && next.leaves() > 0)
                .findFirst()
                .filter(next -> !next.shows() && next.isElement());
    }
}
