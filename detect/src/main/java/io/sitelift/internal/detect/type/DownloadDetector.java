package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;

final class DownloadDetector implements Detector {
    @Override
    public String type() {
        return Types.DOWNLOAD;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        Content content = candidate.content();
        int links = content.count(Atom::linked);
        if (candidate.slides()
                || links == 0
                || content.linkShare() < 0.5
                || content.has(
                        atom -> atom.isLargePicture() || candidate.stage().isHeadline(atom))) {
            return Evidence.none();
        }
        return Evidence.of(0.05, "links")
                .add(
                        content.count(atom ->
                                        atom.href().filter(Hosts::isDocument).isPresent())
                                >= links * 0.8,
                        0.8,
                        "to files for download");
    }
}
