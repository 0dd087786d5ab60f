package io.sitelift.internal.detect.layout;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the blocks of a page. An element that holds one block adds no level, so wrappers change nothing. */
public final class LayoutBuilder {
    private static final int BIG_GLYPH_PX = 26;

    private final Set<Node> leftOut;
    private final Set<Node> keptApart;

    /**
     * @param leftOut elements that are treated as absent
     * @param keptApart elements that must be blocks of their own, even within a sentence
     */
    public LayoutBuilder(Set<Node> leftOut, Set<Node> keptApart) {
        this.leftOut = leftOut;
        this.keptApart = keptApart;
    }

    /** Empty if the element shows nothing. */
    public Optional<Block> build(Node element) {
        if (leftOut.contains(element)) {
            return Optional.empty();
        }
        Optional<Atom> atom = Atoms.of(element);
        if (atom.isPresent()) {
            Block block = Block.of(atom.get(), List.of(element));
            block.wrap(element, Surface.NONE);
            return Optional.of(block);
        }
        List<Block> parts = element.isMedia() ? List.of() : parts(element);
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Block block = Backdrops.join(TextRun.joinFragments(parts, element, keptApart), element);
        block.wrap(element, Surface.of(element));
        return Optional.of(block);
    }

    private List<Block> parts(Node element) {
        List<Block> parts = new ArrayList<>();
        TextRun run = new TextRun(parts);
        boolean prose =
                element.isHeading() || element.children().stream().anyMatch(child -> child.isText() && child.shows());
        for (Node child : element.children()) {
            if (child.isPseudo()) {
                if (element.shows()
                        && child.is("::before")
                        && Atoms.isGlyph(child)
                        && child.style().fontSize() >= BIG_GLYPH_PX
                        && !element.isHeading()) {
                    parts.add(Block.of(Atoms.plain(Atom.Kind.ICON, child, ""), List.of()));
                }
            } else if (isInline(child, prose)) {
                run.add(child);
            } else {
                Optional<Block> part = build(child);
                if (part.isPresent()) {
                    run.flush();
                    parts.add(part.get());
                }
            }
        }
        run.flush();
        return parts;
    }

    private boolean isInline(Node node, boolean prose) {
        if (node.isText() || node.is("br")) {
            return true;
        }
        if (!node.shows() || !node.laidOut()) {
            return false;
        }
        for (Node part : node.subtree()) {
            if (leftOut.contains(part)
                    || keptApart.contains(part)
                    || (part.isElement() && part.laidOut() && breaksRun(part, prose))) {
                return false;
            }
        }
        return true;
    }

    private static boolean breaksRun(Node element, boolean prose) {
        String display = element.style().get(StyleProperty.DISPLAY);
        boolean inline = display.equals("inline")
                || display.startsWith("ruby")
                || (prose && display.startsWith("inline") && Surface.of(element) == Surface.NONE);
        return (!inline && element.shows())
                || element.is("li")
                || Atoms.of(element).isPresent()
                || (element.shows() && element.style().iconFont());
    }
}
