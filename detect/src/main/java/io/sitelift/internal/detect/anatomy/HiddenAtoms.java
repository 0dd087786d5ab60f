package io.sitelift.internal.detect.anatomy;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Atoms;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads closed panels and slides in the wings, of which only the markup is known. */
final class HiddenAtoms {
    private static final Set<String> INLINE = Set.of(
            "#text",
            "a",
            "span",
            "strong",
            "b",
            "em",
            "i",
            "u",
            "br",
            "small",
            "sup",
            "sub",
            "code",
            "abbr",
            "mark",
            "time",
            "font",
            "::before",
            "::after");

    private HiddenAtoms() {}

    static void collect(Node node, List<Atom> atoms) {
        if (node.leaves() == node.shownLeaves()) {
            return;
        }
        if (node.isMedia()) {
            atoms.add(Atoms.media(node));
        } else if (!node.shows()
                && node.characters() > 0
                && node.subtree().stream().skip(1).allMatch(part -> INLINE.contains(part.name()))) {
            Node first = node.subtree().stream()
                    .filter(part -> part.isText() && part.characters() > 0)
                    .findFirst()
                    .orElse(node);
            boolean linked = first.closest(Node::isLink)
                    .filter(link -> link.characters() >= node.characters())
                    .isPresent();
            String text = Words.tidy(node.subtree().stream()
                    .map(part -> part.is("br") ? " " : part.ownText())
                    .collect(Collectors.joining()));
            atoms.add(new Atom(Atom.Kind.TEXT, first, Rect.NONE, text, linked ? 1 : 0, linked));
        } else {
            node.children().forEach(child -> collect(child, atoms));
        }
    }
}
