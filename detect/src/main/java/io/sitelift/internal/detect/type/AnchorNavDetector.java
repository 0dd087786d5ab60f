package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;

final class AnchorNavDetector implements Detector {
    @Override
    public String type() {
        return Types.ANCHOR_NAV;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.isWhole() || !LinkListDetector.isList(candidate)) {
            return Evidence.none();
        }
        boolean mostJump = jumps(candidate.content()) >= candidate.content().count(Atom::linked) * 0.8;
        return Evidence.of(0.3, "a list of links").add(mostJump, 0.6, "to places on this page");
    }

    static int jumps(Content content) {
        return content.count(atom -> atom.linked()
                && atom.href().filter(href -> href.matches("#[^/!].*")).isPresent());
    }
}
