package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;
import java.util.List;
import java.util.Optional;

/** What a frame shows, going by its element and its address. */
final class Frames {
    private Frames() {}

    /** The candidate's only frame, if it holds little else. */
    static Optional<Atom> only(Candidate candidate) {
        Content content = candidate.content();
        List<Atom> frames = content.of(Atom.Kind.FRAME);
        boolean alone = candidate.isWhole()
                && content.texts().size() <= 3
                && frames.size() == 1
                && candidate.block().atoms().stream()
                        .allMatch(atom -> atom.rect().shareIn(frames.get(0).rect()) > 0.9
                                || atom.within(node -> node.is("figcaption")));
        return alone ? Optional.of(frames.get(0)) : Optional.empty();
    }

    static boolean isPlayer(Atom frame) {
        return frame.node().is("video")
                || frame.node().is("audio")
                || Hosts.isVideo(frame.source().orElse(""))
                || frame.node().attribute("allow").contains("picture-in-picture");
    }
}
