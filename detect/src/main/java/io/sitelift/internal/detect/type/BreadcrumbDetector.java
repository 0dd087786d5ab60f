package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Public, since a trail below the menu must not be taken for a row of the header. */
public final class BreadcrumbDetector implements Detector {
    private static final Pattern SEPARATOR = Pattern.compile("[>›»/→❯〉]");

    @Override
    public String type() {
        return Types.BREADCRUMB;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.isWhole() || !isOneLine(candidate.block())) {
            return Evidence.none();
        }
        return Evidence.of(0.3, "one line of short links")
                .add(isTrail(candidate.block()), 0.5, "steps that lead to the present page");
    }

    public static boolean isTrail(Block block) {
        if (!isOneLine(block)) {
            return false;
        }
        if (block.holds(node -> (node.attribute("aria-label") + node.attribute("itemtype") + node.attribute("typeof"))
                .toLowerCase(Locale.ROOT)
                .contains("breadcrumb"))) {
            return true;
        }
        List<Node> pieces = block.roots().stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.isText() && node.shows() && Words.hasLetters(node.ownText()))
                .toList();
        boolean endsHere = pieces.size() >= 2
                && pieces.get(pieces.size() - 1).closest(Node::isLink).isEmpty();
        // A sentence with a link in it has long stretches of its own, or ends in a full stop.
        boolean sentence = block.content().text().endsWith(".")
                || pieces.stream()
                        .limit(Math.max(0, pieces.size() - 1))
                        .anyMatch(piece -> piece.characters() > 30 && !piece.within(Node::isLink));
        return endsHere
                && !sentence
                && (SEPARATOR.matcher(block.content().text()).find()
                        || block.content().count(Atom.Kind.ICON)
                                >= Math.max(1, block.content().menuLinks())
                        || block.holds(node -> node.is("ol")
                                || (node.isPseudo()
                                        && SEPARATOR
                                                .matcher(node.style().get(StyleProperty.CONTENT))
                                                .find())));
    }

    private static boolean isOneLine(Block block) {
        Rect line = block.atoms().stream().map(Atom::rect).reduce(Rect.NONE, Rect::union);
        return line.height() <= 44
                && block.content().length() <= 220
                && block.content().has(atom -> atom.links() > 0)
                && block.atoms().stream().allMatch(atom -> atom.is(Atom.Kind.TEXT) || atom.is(Atom.Kind.ICON));
    }
}
