package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import java.util.List;

final class SocialLinksDetector implements Detector {
    @Override
    public String type() {
        return Types.SOCIAL_LINKS;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        List<Atom> atoms = candidate.block().atoms();
        if (atoms.size() < 2
                || candidate.slides()
                || atoms.stream()
                        .anyMatch(
                                atom -> atom.length() > 25 || atom.rect().height() > 64 || atom.is(Atom.Kind.FIELD))) {
            return Evidence.none();
        }
        int social = candidate.content().count(atom -> atom.leadsTo(Hosts::isSocial));
        boolean icons = atoms.stream()
                .allMatch(atom ->
                        atom.is(Atom.Kind.ICON) && atom.linked() && atom.rect().width() <= 48);
        return Evidence.of(0.05, "a row of small links")
                .add(social >= atoms.size() * 0.6, 0.8, "links to social networks")
                .add(icons, 0.65, "small linked icons with no text");
    }
}
