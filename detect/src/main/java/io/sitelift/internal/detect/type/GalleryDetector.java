package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import java.util.List;
import java.util.stream.IntStream;

final class GalleryDetector implements Detector {
    @Override
    public String type() {
        return Types.GALLERY;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.repeats()
                || !candidate.most(item -> (item.content().has(Atom.Kind.PICTURE)
                                || item.surface().pictured()
                                || item.content()
                                        .has(atom -> atom.isPhotoFile()
                                                && atom.rect().width() >= 60))
                        && item.content().length() <= 120)) {
            return Evidence.none();
        }
        boolean bare = candidate.most(
                item -> item.content().length() == 0 && !item.content().has(Atom.Kind.BUTTON));
        return Evidence.of(0.25, candidate.arrangement() + ", each a picture")
                .add(bare, 0.4, "no text")
                .add(!bare && candidate.most(GalleryDetector::hasOnlyCaptions), 0.5, "captions only")
                .add(candidate.mostOpenPictures(), 0.45, "each opens a larger picture")
                .add(candidate.across() == 1, -0.35, "only one at a time")
                .add(candidate.count() == 2, -0.1, "only two")
                .add(overlap(candidate.items()), -0.4, "they overlap, as in a collage");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.slides() ? "slider" : "grid";
    }

    private static boolean overlap(List<Block> items) {
        return items.size() <= 4
                && IntStream.range(1, items.size())
                        .anyMatch(i ->
                                items.get(i).rect().shareIn(items.get(i - 1).rect()) > 0.08);
    }

    private static boolean hasOnlyCaptions(Block item) {
        return item.content().texts().stream()
                .allMatch(text -> text.within(node -> node.is("figcaption")) && !text.inHeading() && !text.linked());
    }
}
