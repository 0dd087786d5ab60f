package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;

final class SidebarDetector implements Detector {
    @Override
    public String type() {
        return Types.SIDEBAR;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Block block = candidate.block();
        Rect page = candidate.stage().content();
        boolean atEdge = block.frame().x() <= page.x() + page.width() / 6
                || block.frame().right() >= page.right() - page.width() / 6;
        if (!candidate.isWhole()
                || block.atoms().size() < 4
                || !atEdge
                || block.frame().width() > page.width() * 0.36
                || candidate.inner().stream().anyMatch(found -> found.is(Types.FORM))) {
            return Evidence.none();
        }
        long aids = candidate.inner().stream()
                .filter(found -> found.is(Types.LINK_LIST) || found.is(Types.SEARCH) || found.is(Types.ANCHOR_NAV))
                .count();
        return Evidence.of(0.3, "a narrow column at the edge of the content")
                .add(block.wrappedIn(SidebarDetector::isAside), 0.5, "marked as an aside")
                .add(aids >= 2, 0.4, "several lists of links");
    }

    static boolean isSidebar(Block cell, Block row) {
        return cell.frame().width() <= row.rect().width() * 0.36
                && (cell.wrappedIn(SidebarDetector::isAside)
                        || cell.wrappedIn(node -> node.is("nav"))
                        || (cell.content().menuLinks() >= 4 && cell.content().linkShare() > 0.5));
    }

    private static boolean isAside(Node node) {
        return node.is("aside") || node.hasRole("complementary");
    }
}
