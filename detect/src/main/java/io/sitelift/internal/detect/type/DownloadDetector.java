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
        int files = content.count(atom -> atom.leadsTo(Hosts::isDocument));
        return Evidence.of(0.05, "links").add(files >= links * 0.8, 0.8, "to files for download");
    }
}
