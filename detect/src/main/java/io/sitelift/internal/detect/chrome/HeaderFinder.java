package io.sitelift.internal.detect.chrome;

import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.Lines;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.type.BreadcrumbDetector;
import io.sitelift.internal.detect.type.Evidence;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the strips at the top of a page that hold its logo and its menus. */
record HeaderFinder(PageMeasures stage, PageHints hints) {
    private static final int STRIP_PX = 230;
    private static final int DECLARED_PX = 480;
    private static final int REACH_PX = 460;
    private static final int GAP_PX = 50;

    Optional<Found> in(Block root) {
        List<Block> strips = new ArrayList<>();
        collect(root, strips);
        strips.sort(Comparator.comparingInt(strip -> strip.ink().y()));
        int end = 0;
        for (int i = 0; i < strips.size(); i++) {
            Block strip = strips.get(i);
            boolean menuFound = strips.subList(0, end).stream().anyMatch(this::hasMenu);
            if (end > 0
                    && strip.ink().y() - strips.get(end - 1).rect().bottom() > (menuFound ? GAP_PX : GAP_PX * 2)
                    && !isDeclared(strip)) {
                break;
            }
            if (isDeclared(strip)
                    || hasMenu(strip)
                    || (!menuFound && isBrandBar(strip))
                    || (menuFound
                            && end == i
                            && isBrandBar(strip)
                            && strip.content().menuLinks() < 3
                            && i == 1
                            && strips.get(0).rect().height() <= 60)) {
                end = i + 1;
            } else if (strip.content().length() > 260
                    || (menuFound && strip.content().has(stage::isHeadline))) {
                break;
            }
        }
        if (end == 0) {
            return barBelowOpening(root).or(() -> sideMenu(root));
        }
        List<Block> taken = new ArrayList<>(strips.subList(0, end));
        Rect area = Block.of(taken).rect();
        strips.subList(end, strips.size()).stream()
                .filter(strip -> strip.ink().centreY() < area.bottom()
                        && strip.ink().height() <= area.height()
                        && !strip.content().has(stage::isHeadline))
                .forEach(taken::add);
        Block header = Block.of(taken);
        Evidence evidence = Evidence.of(0.5, "at the top of the page")
                .add(taken.stream().anyMatch(this::isDeclared), 0.3, "marked as the site's header")
                .add(taken.stream().anyMatch(this::hasMenu), 0.3, "a row of links")
                .add(header.content().has(Atom::isGraphic), 0.1, "a logo");
        return Optional.of(Chrome.found(Component.HEADER, evidence, taken));
    }

    private void collect(Block block, List<Block> strips) {
        if (block.rect().y() > REACH_PX + Math.max(0, stage.content().y() - 100)) {
            return;
        }
        boolean low = block.rect().height() <= STRIP_PX
                || (isDeclared(block) && block.rect().height() <= DECLARED_PX);
        if (block.isAtom() || (low && !holdsPageTitle(block))) {
            if (low || (block.content().has(Atom.Kind.PICTURE) && block.rect().height() <= 340)) {
                strips.add(block);
            }
            return;
        }
        for (List<Block> line : Lines.of(block.children())) {
            if (line.size() == block.children().size()) {
                // Tall columns are content, though a bar may lie over them.
                boolean columns = Lines.cells(line).size() > 1;
                line.stream()
                        .filter(part ->
                                !columns || part.rect().width() > block.rect().width() * 0.6)
                        .forEach(part -> collect(part, strips));
            } else {
                collect(Block.of(line), strips);
            }
        }
    }

    /** A headline or a trail below the menu is the page's own. */
    private boolean holdsPageTitle(Block block) {
        Optional<Atom> firstLink = block.content().texts().stream()
                .filter(Atom::linked)
                .min(Comparator.comparingInt(atom -> atom.rect().y()));
        int menuEnd = block.content().texts().stream()
                .filter(text -> text.linked()
                        && firstLink.isPresent()
                        && text.rect().y() < firstLink.get().rect().bottom())
                .mapToInt(text -> text.rect().bottom())
                .max()
                .orElse(Integer.MAX_VALUE);
        boolean headline = block.content()
                .has(atom -> stage.isHeadline(atom)
                        && !atom.linked()
                        && atom.rect().y() > menuEnd
                        && block.content()
                                        .count(link -> link.linked()
                                                && link.rect().y() > atom.rect().bottom())
                                < 4);
        return headline
                || (Lines.of(block.children()).size() > 1
                        && !isDeclared(block)
                        && block.descendants().anyMatch(BreadcrumbDetector::isTrail));
    }

    private boolean isDeclared(Block block) {
        if (block.wrappedIn(node -> hints.declares(node, Component.HEADER))) {
            return true;
        }
        boolean marked = block.wrappedIn(
                node -> node.hasRole("banner") || (node.is("header") && !node.within(above -> above.is("article"))));
        return marked
                && (block.content().menuLinks() >= 2
                        || block.content()
                                .has(atom -> atom.linked()
                                        && !atom.is(Atom.Kind.BUTTON)
                                        && block.ink().y() < 120)
                        || block.holds(node -> node.is("nav")))
                && !(block.content().has(atom -> stage.isHeadline(atom) && !atom.linked())
                        && block.content().menuLinks() < 4
                        && block.rect().y() > 40);
    }

    /** Tabs near the top of a page that has no header look like its menu. */
    private static boolean isTabOfContent(Atom atom) {
        return atom.within(node -> node.hasRole("tab") && !node.isLink())
                && !atom.within(node -> node.is("header") || node.is("nav"));
    }

    private boolean hasMenu(Block strip) {
        if (strip.descendants()
                        .anyMatch(part ->
                                part.atoms().size() * 2 > strip.atoms().size() && BreadcrumbDetector.isTrail(part))
                || strip.content().count(Atom::isLargePicture) > 2) {
            return false;
        }
        List<Atom> entries = strip.atoms().stream()
                .filter(atom -> atom.within(Node::isControl)
                        && !isTabOfContent(atom)
                        && atom.rect().height() <= 90
                        && (atom.is(Atom.Kind.PICTURE)
                                || (!atom.text().isEmpty() && atom.length() <= 32 * Math.max(1, atom.links()))))
                .toList();
        int inLine = entries.stream()
                .mapToInt(entry -> entries.stream()
                        .filter(other ->
                                Math.abs(other.rect().centreY() - entry.rect().centreY()) <= 16)
                        .mapToInt(other -> Math.max(1, other.links()))
                        .sum())
                .max()
                .orElse(0);
        return strip.content().length() <= 600
                && (inLine >= 3 || (inLine == 2 && strip.holds(node -> node.is("nav") && node.shows())));
    }

    /** A logo or the site's name with little else, as where the menu is folded away. */
    private boolean isBrandBar(Block strip) {
        Content content = strip.content();
        return strip.ink().y() <= stage.content().y() + 90
                && strip.ink().height() <= 170
                && content.length() <= 160
                && (content.has(atom -> !atom.is(Atom.Kind.BUTTON) && atom.leadsTo(HeaderFinder::leadsHome))
                        || (content.has(atom -> atom.isGraphic() && atom.rect().width() <= 420)
                                && strip.atoms().size() > 1
                                && strip.ink().height() <= 110
                                && strip.ink().width() > stage.content().width() * 0.7
                                && content.has(atom -> atom.within(Node::isControl))))
                && !BreadcrumbDetector.isTrail(strip);
    }

    private static boolean leadsHome(String href) {
        String site = "(https?://[^/]+)?[./]*";
        String language = "([a-z]{2}(-[a-zA-Z]{2})?/?)?";
        String indexFile = "((index|default|home)(\\.\\w+)?)?";
        return href.matches(site + language + indexFile + "#?");
    }

    /** Some pages open with a full-screen picture and have their menu bar below it. */
    private Optional<Found> barBelowOpening(Block root) {
        return root.descendants()
                .filter(block -> block.rect().y() <= stage.screen() * 1.15
                        && block.rect().height() <= 130
                        && block.frame().width() >= stage.content().width() * 0.7)
                .filter(block -> (block.painted() || block.holds(node -> node.is("nav")))
                        && block.content().linkShare() >= 0.8
                        && block.content().menuLinks() >= 3
                        && hasMenu(block))
                .findFirst()
                .map(block -> Chrome.found(
                        Component.HEADER, Evidence.of(0.7, "a menu bar below the opening picture"), List.of(block)));
    }

    private Optional<Found> sideMenu(Block root) {
        return root.descendants()
                .filter(block -> block.frame().y() <= 120
                        && block.frame().width() <= 400
                        && (block.frame().x() <= stage.content().x() + 10
                                || block.frame().right() >= stage.content().right() - 10))
                .filter(block -> block.content().menuLinks() >= 3
                        && block.rect().height() >= 200
                        && (block.content().linkShare() >= 0.4 || isDeclared(block)))
                .findFirst()
                .map(block -> Chrome.found(
                        Component.HEADER,
                        Evidence.of(0.7, "a menu down the side, with none at the top"),
                        List.of(block)));
    }
}
