package io.sitelift.internal.detect.layout;

import io.sitelift.internal.detect.dom.Node;
import io.sitelift.internal.detect.dom.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers inline content into paragraphs. A line break parts it only where the font changes, as under a bold title. */
final class TextRun {
    private final List<Block> out;
    private final List<Node> pieces = new ArrayList<>();
    private final Set<Node> holders = new LinkedHashSet<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Node previous;
    private int breaks;

    TextRun(List<Block> out) {
        this.out = out;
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
        pieces.add(piece);
        holders.add(holder);
        text.append(piece.ownText());
        previous = piece;
        breaks = 0;
    }
}
