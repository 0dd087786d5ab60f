package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.page.Node;

final class PaginationDetector implements Detector {
    @Override
    public String type() {
        return Types.PAGINATION;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Content content = candidate.content();
        if (!candidate.isWhole()
                || candidate.block().rect().height() > 130
                || !content.has(atom -> atom.within(Node::isControl))
                || content.text().length() > 200) {
            return Evidence.none();
        }
        boolean turns = candidate
                .block()
                .holds(node -> node.isLink() && node.attribute("rel").matches("next|prev"));
        return Evidence.of(0.1, "a low row of links")
                .add(content.text().matches("(\\D{0,25} )?1 \\D{0,3}2( \\D{0,3}\\d+)*\\D{0,30}"), 0.8, "page numbers")
                .add(turns, 0.5, "links to the next or the previous page");
    }
}
