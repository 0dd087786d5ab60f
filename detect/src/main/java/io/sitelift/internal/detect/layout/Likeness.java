package io.sitelift.internal.detect.layout;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Whether two blocks come from one design, going by what they show and not by their markup. */
public final class Likeness {
    private Likeness() {}

    public static boolean alike(Block one, Block other) {
        Content a = one.content();
        Content b = other.content();
        if (a.texts().isEmpty() || b.texts().isEmpty()) {
            return a.texts().isEmpty() && b.texts().isEmpty() && overlap(tokens(one), tokens(other)) >= 0.99;
        }
        double size = ratio(one.atoms().size() + 3, other.atoms().size() + 3);
        double shared = overlap(tokens(one), tokens(other));
        boolean sameLead = ratio(a.titleSize(), b.titleSize()) >= 0.88;
        return size >= 0.4 && shared >= (sameLead ? 0.6 : 0.8);
    }

    /** Whether like items in different rows are also laid out and coloured alike, and so belong to one grid. */
    public static boolean sameDesign(Block one, Block other) {
        return one.painted() == other.painted()
                && graphicAbove(one) == graphicAbove(other)
                && titleStyle(one, StyleProperty.TEXT_ALIGN)
                        .replace("left", "start")
                        .equals(titleStyle(other, StyleProperty.TEXT_ALIGN).replace("left", "start"))
                && (one.painted()
                        || titleStyle(one, StyleProperty.COLOR).equals(titleStyle(other, StyleProperty.COLOR))
                        || sameGround(
                                one.atoms().get(0).node(), other.atoms().get(0).node()));
    }

    private static boolean graphicAbove(Block item) {
        return item.content()
                .largestGraphic()
                .flatMap(graphic -> item.content()
                        .title()
                        .filter(title -> graphic.rect().bottom() <= title.rect().y() + 4))
                .isPresent();
    }

    private static String titleStyle(Block item, StyleProperty property) {
        return item.content()
                .title()
                .map(title -> title.node().style().get(property))
                .orElse("");
    }

    public static boolean sameWidth(Block one, Block other) {
        return ratio(one.frame().width(), other.frame().width()) >= 0.8
                || ratio(one.rect().width(), other.rect().width()) >= 0.9;
    }

    /** The share, from 0 to 1, of kinds of atom and fonts that both have. */
    public static double sameness(Block one, Block other) {
        return overlap(tokens(one), tokens(other));
    }

    /** The same for elements that may be hidden, of which only the tags are known. */
    public static boolean sameMarkup(Node one, Node other) {
        return one.sameTag(other)
                && overlap(tags(one), tags(other)) >= 0.6
                && ratio(one.leaves() + 2, other.leaves() + 2) >= 0.3;
    }

    public static double ratio(double one, double other) {
        return Math.max(one, other) == 0 ? 1 : Math.min(one, other) / Math.max(one, other);
    }

    private static Set<String> tokens(Block block) {
        Set<String> tokens = new HashSet<>();
        for (Atom atom : block.atoms()) {
            if (atom.is(Atom.Kind.TEXT)) {
                tokens.add(Math.round(atom.fontSize()) + (atom.node().style().bold() ? "b" : ""));
            } else if (!atom.is(Atom.Kind.RULE)) {
                tokens.add(atom.isGraphic() ? "graphic" : atom.kind().name());
            }
        }
        return tokens;
    }

    private static Set<String> tags(Node node) {
        return node.subtree().stream()
                .filter(part -> !part.isPseudo() && !part.is("div") && part.leaves() > 0)
                .map(Node::name)
                .collect(Collectors.toSet());
    }

    private static double overlap(Set<String> one, Set<String> other) {
        long common = one.stream().filter(other::contains).count();
        return one.isEmpty() && other.isEmpty() ? 0 : 2.0 * common / (one.size() + other.size());
    }

    private static boolean sameGround(Node one, Node other) {
        Predicate<Node> gradient = node -> node.style().gradient();
        return Surface.colourBehind(one).equals(Surface.colourBehind(other))
                && one.closest(gradient).equals(other.closest(gradient));
    }
}
