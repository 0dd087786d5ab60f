package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;
import java.util.List;

final class LinkListDetector implements Detector {
    @Override
    public String type() {
        return Types.LINK_LIST;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        return candidate.isWhole() && isList(candidate)
                ? Evidence.of(0.75, "three or more links with little else")
                : Evidence.none();
    }

    static boolean isList(Candidate candidate) {
        Content content = candidate.content();
        List<Atom> links = content.texts().stream().filter(Atom::linked).toList();
        return links.stream().mapToInt(Atom::links).sum() >= 3
                && content.linkShare() >= 0.8
                && candidate.block().atoms().stream()
                        .allMatch(atom -> (atom.is(Atom.Kind.TEXT)
                                        && !(candidate.stage().isHeading(atom) && !atom.linked()))
                                || (atom.is(Atom.Kind.ICON) && atom.rect().height() <= 32)
                                || atom.is(Atom.Kind.RULE))
                && !candidate.holdsSolid();
    }
}
