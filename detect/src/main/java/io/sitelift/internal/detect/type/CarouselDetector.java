package io.sitelift.internal.detect.type;

final class CarouselDetector implements Detector {
    @Override
    public String type() {
        return Types.CAROUSEL;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (candidate.slides()) {
            // Enough to win only where nothing says what the slides hold, so a profile adds nothing.
            return Evidence.of(Evidence.ENOUGH, candidate.count() + " slides, of which not all are on show")
                    .closed();
        }
        return candidate.isWhole()
                        && !candidate.holdsSolid()
                        && candidate.block().rect().height() >= 120
                ? Evidence.of(0.05, "a window for slides")
                : Evidence.none();
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.content().length() > 20 ? "with-text" : "images";
    }
}
