package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.model.Rect;
import java.util.List;

final class EmbedDetector implements Detector {
    @Override
    public String type() {
        return Types.EMBED;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Rect rect = candidate.block().rect();
        if (!candidate.isWhole() || rect.width() < 100 || rect.height() < 50) {
            return Evidence.none();
        }
        boolean framed =
                Frames.only(candidate).filter(frame -> !Frames.isPlayer(frame)).isPresent();
        return Evidence.of(0.05, "a box of some size").add(framed, 0.8, "a frame with another page in it");
    }

    @Override
    public String variant(Candidate candidate) {
        List<Atom> frames = candidate.content().of(Atom.Kind.FRAME);
        return frames.isEmpty() || Hosts.isMap(frames.get(0).source().orElse("")) ? "map" : "frame";
    }
}
