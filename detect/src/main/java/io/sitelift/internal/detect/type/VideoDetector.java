package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;

final class VideoDetector implements Detector {
    @Override
    public String type() {
        return Types.VIDEO;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Content content = candidate.content();
        Rect rect = candidate.block().rect();
        if (!candidate.isWhole()
                || content.length() > 120
                || content.count(Atom.Kind.FRAME) > 1
                || rect.width() < 200) {
            return Evidence.none();
        }
        boolean poster = !content.has(Atom.Kind.FRAME)
                && content.length() <= 30
                && rect.height() >= 150
                && content.count(Atom.Kind.PICTURE) <= 1
                && (content.has(Atom.Kind.PICTURE)
                        || candidate.block().surface().pictured());
        return Evidence.of(0.05, "the size of a player")
                .add(Frames.only(candidate).filter(Frames::isPlayer).isPresent(), 0.9, "a video player")
                .add(poster && candidate.block().holds(VideoDetector::opensVideo), 0.6, "a picture that opens a video");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.block().holds(node -> node.is("video") || node.is("audio")) ? "file" : "hosted";
    }

    private static boolean opensVideo(Node node) {
        return Hosts.isVideo(node.attribute("href"))
                || node.is("video")
                || (node.is("iframe") && Hosts.isVideo(node.attribute("src") + node.attribute("data-src")));
    }
}
