package io.sitelift.internal.detect.layout;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers inline content into paragraphs. A line break parts it only where the font changes, as under a bold title. */
final class TextRun {
    private static final int FRAGMENT_GAP_PX = 8;

    private final List<Block> out;
    private final List<Node> pieces = new ArrayList<>();
    private final Set<Node> holders = new LinkedHashSet<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Node previous;
    private int breaks;

    TextRun(List<Block> out) {
        this.out = out;
    }

    /** Pieces that a flexible box sets close on one line, such as a sign, a number and a unit, are read as one text. */
    static List<Block> joinFragments(List<Block> parts, Node element, Set<Node> keptApart) {
        if (parts.size() < 2
                || !parts.stream()
                        .allMatch(part -> part.isAtom()
                                && !part.painted()
                                && part.content().has(Atom.Kind.TEXT)
                                && !part.wrappedIn(node -> node.is("li") || keptApart.contains(node)))) {
            return parts;
        }
        StringBuilder text = new StringBuilder(parts.get(0).content().text());
        for (int i = 1; i < parts.size(); i++) {
            Rect before = parts.get(i - 1).rect();
            Rect next = parts.get(i).rect();
            int gap = Math.max(next.x() - before.right(), before.x() - next.right());
            boolean touches =
                    Math.abs(gap) <= FRAGMENT_GAP_PX && next.y() < before.bottom() && before.y() < next.bottom();
            // Animation scripts split a heading into lines, words and letters.
            boolean split = element.within(Node::isHeading)
                    && parts.get(i).atoms().get(0).sameFont(parts.get(0).atoms().get(0));
            if (!touches && !split) {
                return parts;
            }
            text.append(touches && gap <= 2 ? "" : " ")
                    .append(parts.get(i).content().text());
        }
        List<Node> roots = parts.stream().flatMap(part -> part.roots().stream()).toList();
        List<Node> pieces = roots.stream()
                .flatMap(root -> root.subtree().stream())
                .filter(Node::isText)
                .toList();
        return List.of(Block.of(Atoms.text(pieces, text.toString()), roots));
    }

    void add(Node inline) {
        for (Node node : inline.subtree()) {
            if (node.is("br")) {
                breaks++;
                text.append(' ');
            } else if (node.isText() && node.shows()) {
                addPiece(node, inline);
            } else if (node.isText() && node.characters() == 0) {
                text.append(' ');
            }
        }
    }

    void flush() {
        if (!pieces.isEmpty()) {
            out.add(Block.of(Atoms.text(pieces, Words.tidy(text.toString())), List.copyOf(holders)));
        }
        pieces.clear();
        holders.clear();
        text.setLength(0);
        previous = null;
    }

    private void addPiece(Node piece, Node holder) {
        Node before = previous;
        if (before != null
                && breaks > 0
                && (before.style().bold() != piece.style().bold()
                        || Math.abs(before.style().fontSize() - piece.style().fontSize()) >= 2)) {
            flush();
        }
        // Minified markup has no space between links or tags that only their margins part.
        if (before != null
                && before.box().height() < before.style().fontSize() * 2
                && Math.max(
                                piece.box().x() - before.box().right(),
                                before.box().x() - piece.box().right())
                        >= FRAGMENT_GAP_PX
                && Math.abs(piece.box().y() - before.box().y()) <= 2) {
            text.append(' ');
        }
        pieces.add(piece);
        holders.add(holder);
        text.append(piece.ownText());
        previous = piece;
        breaks = 0;
    }
}
