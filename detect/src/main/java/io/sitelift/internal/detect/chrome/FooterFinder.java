package io.sitelift.internal.detect.chrome;

import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.layout.Surface;
import io.sitelift.internal.detect.type.Evidence;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the link lists and the small print that close a page, working upwards from its end. */
final class FooterFinder {
    private static final int TALLEST_PX = 1100;

    private final PageMeasures stage;
    private final PageHints hints;
    private final List<Block> taken = new ArrayList<>();

    FooterFinder(PageMeasures stage, PageHints hints) {
        this.stage = stage;
        this.hints = hints;
    }

    Optional<Found> in(Block root) {
        Optional<Block> declared = root.descendants()
                .filter(block -> !block.equals(root) && isDeclared(block) && closes(block, root))
                .min(Comparator.comparingInt(block -> block.rect().y()));
        declared.ifPresent(footer -> root.descendants()
                .filter(block -> block.equals(footer)
                        || (block.rect().y() >= footer.rect().bottom() - 2 && !isStrayText(block)))
                .forEach(block -> {
                    if (taken.stream().noneMatch(outer -> holds(outer, block))) {
                        taken.add(block);
                    }
                }));
        consumeLines(root);
        if (!hasBegun()) {
            return Optional.empty();
        }
        Content content = Block.of(taken).content();
        Evidence evidence = Evidence.of(0.5, "at the end of the page")
                .add(declared.isPresent(), 0.3, "marked as the site's footer")
                .add(content.menuLinks() >= 3, 0.2, "lists of links")
                .add(Words.isSmallPrint(content.text()), 0.2, "a copyright line");
        return Optional.of(Chrome.found(Component.FOOTER, evidence, taken));
    }

    /** Broken markup leaves text right in the body, which only the selector of the whole page would pick. */
    private static boolean isStrayText(Block block) {
        return block.roots().stream()
                .anyMatch(node ->
                        node.isText() && node.parent() != null && node.parent().is("body"));
    }

    private boolean hasBegun() {
        return !taken.stream().allMatch(FooterFinder::isTrinket);
    }

    /** A lone icon after the end, such as a link back to the top. */
    private static boolean isTrinket(Block block) {
        return block.atoms().size() == 1
                && block.content().has(Atom.Kind.ICON)
                && block.rect().width() <= 100;
    }

    private boolean closes(Block footer, Block root) {
        int after = root.content().texts().stream()
                .filter(text -> text.rect().y() >= footer.rect().bottom())
                .mapToInt(Atom::length)
                .sum();
        return after <= 700 && stage.content().bottom() - footer.rect().bottom() <= 320;
    }

    /** Takes the block, or as much of its end as is footer, and says whether that was all of it. */
    private boolean consume(Block block) {
        if (taken.contains(block)) {
            return true;
        }
        List<Block> before = List.copyOf(taken);
        boolean begun = hasBegun();
        boolean holdsTaken = taken.stream().anyMatch(part -> holds(block, part));
        boolean layered = block.children().stream()
                .anyMatch(part -> part.painted()
                        && part.rect().width() >= block.rect().width() * 0.6
                        && part.rect().height() >= 100);
        boolean single = block.isAtom() || Lines.of(block.children()).size() == 1 || (block.painted() && !layered);
        if (!holdsTaken && single && isFooterish(block)) {
            taken.add(block);
            return true;
        }
        if (block.isAtom() || (!holdsTaken && begun && block.painted() && !layered)) {
            return false;
        }
        boolean all = consumeLines(block);
        int atoms = taken.stream()
                .filter(part -> holds(block, part))
                .mapToInt(part -> part.atoms().size())
                .sum();
        boolean rest = atoms > 0
                && !isContactSection(block)
                && isModest(block)
                && block.rect().height() <= 560
                && !block.content().has(FooterFinder::isInTableOfData)
                && !layered
                && (atoms * 2 >= block.atoms().size() || block.painted() || isNamed(block));
        if (all || rest) {
            taken.removeIf(part -> holds(block, part));
            taken.add(block);
        } else if (!holdsTaken && begun) {
            // Once the footer has begun, it takes no bite out of the section above it.
            taken.retainAll(before);
        }
        return all || rest;
    }

    private boolean consumeLines(Block block) {
        List<List<Block>> lines = Lines.of(block.children());
        for (int i = lines.size() - 1; i >= 0; i--) {
            List<Block> line =
                    lines.get(i).stream().filter(part -> !taken.contains(part)).toList();
            if (line.size() == block.children().size()) {
                consume(Collections.max(
                        line, Comparator.comparingLong(part -> part.rect().area())));
                return false;
            }
            if (!line.isEmpty() && !consume(Block.of(line))) {
                return false;
            }
        }
        return true;
    }

    private boolean isFooterish(Block block) {
        Content content = block.content();
        if (isContactSection(block)
                || block.rect().height() > TALLEST_PX
                || (block.rect().y() <= stage.content().y() + 100 && !Words.isSmallPrint(content.text()))) {
            return false;
        }
        if (isDeclared(block) || isNamed(block) || (!hasBegun() && isTrinket(block))) {
            return true;
        }
        if (!isModest(block)
                || content.has(FooterFinder::isInTableOfData)
                || content.has(atom -> atom.within(node -> node.is("article") || node.is("main"))
                        && hasBegun()
                        && !taken.get(0).atoms().get(0).within(node -> node.is("article") || node.is("main")))) {
            return false;
        }
        int links = content.menuLinks() + content.count(atom -> atom.is(Atom.Kind.ICON) && atom.linked());
        boolean smallPrint =
                content.has(atom -> Words.isSmallPrint(atom.text())) && (content.length() <= 900 || links >= 4);
        boolean linkLists = links >= 5
                && links * 2.5 >= content.texts().size()
                && block.frame().width() >= stage.content().width() * 0.6;
        boolean linkRow = links >= 2
                && content.linkShare() >= 0.6
                && block.rect().height() <= 110
                && !content.has(Atom.Kind.BUTTON);
        if (!hasBegun()) {
            boolean quiet = block.painted()
                    && stage.spans(block)
                    && content.titleSize() <= stage.bodySize() * 1.4
                    && !content.has(Atom.Kind.BUTTON)
                    && block.rect().height() <= 400;
            return smallPrint || linkLists || linkRow || quiet;
        }
        Block below = Block.of(taken);
        Node body = block.atoms().get(0).node().closest(node -> node.is("body")).orElse(null);
        boolean sameGround = ground(block).equals(ground(taken.get(taken.size() - 1)))
                && !ground(block).equals(Surface.colourBehind(body));
        boolean onlySmallPrintBelow = below.rect().height() <= 160;
        return below.rect().y() - block.rect().bottom() <= 130
                && (smallPrint
                        || (linkLists && (onlySmallPrintBelow || sameGround))
                        || (linkRow && onlySmallPrintBelow && block.frame().width() > 300)
                        || (sameGround
                                && onlySmallPrintBelow
                                && block.rect().height() <= 480
                                && content.titleSize() <= stage.bodySize() * 1.7));
    }

    /** Header cells mean data, which no table that only lays a footer out has. */
    private static boolean isInTableOfData(Atom atom) {
        return atom.node()
                        .closest(node -> node.is("table"))
                        .filter(table -> table.holds(node -> node.is("th")))
                        .isPresent()
                && !atom.within(node -> node.is("footer"));
    }

    /** One-page sites often put their whole contact section in the footer's element. It is content all the same. */
    private boolean isContactSection(Block block) {
        Content content = block.content();
        return content.has(atom -> atom.node().is("textarea"))
                && content.menuLinks() < 6
                && (content.has(stage::isHeadline) || !block.holds(node -> node.is("footer")));
    }

    /** No headline and no row of pictures, which are content. */
    private boolean isModest(Block block) {
        Content content = block.content();
        return !content.has(
                        atom -> stage.isHeadline(atom) && atom.fontSize() >= 30 && !atom.linked() && atom.length() > 16)
                && content.count(Atom::isLargePicture) <= 1
                && content.longestText().map(Atom::length).orElse(0) <= 700
                && !block.holds(node ->
                        node.is("h1") && node.shows() && !node.within(Node::isLink) && !node.holds(Node::isLink));
    }

    private static String ground(Block block) {
        return Surface.colourBehind(
                block.content().longestText().orElse(block.atoms().get(0)).node());
    }

    private boolean isNamed(Block block) {
        return block.wrappedIn(node ->
                        hints.on(node).stream().anyMatch(hint -> hint.type().equals(Component.FOOTER)))
                && block.frame().width() >= stage.content().width() * 0.6
                && block.rect().y() > stage.content().y() + 100;
    }

    private boolean isDeclared(Block block) {
        return !isContactSection(block)
                && block.frame().width() >= stage.content().width() * 0.5
                && block.wrappedIn(node -> hints.declares(node, Component.FOOTER)
                        || node.hasRole("contentinfo")
                        || (node.is("footer")
                                && !node.within(above -> above.is("blockquote")
                                        || above.is("figure")
                                        || (above.is("article") && !Words.isSmallPrint(node.text())))));
    }

    private static boolean holds(Block outer, Block part) {
        return outer.atoms().contains(part.atoms().get(0));
    }
}
