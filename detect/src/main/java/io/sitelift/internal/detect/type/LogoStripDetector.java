package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import java.util.List;
import java.util.Locale;

final class LogoStripDetector implements Detector {
    private static final int LOGO_HEIGHT_PX = 125;

    @Override
    public String type() {
        return Types.LOGO_STRIP;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.repeats()
                || !candidate.most(item ->
                        item.content().has(Atom::isGraphic) && item.content().length() <= 30)) {
            return Evidence.none();
        }
        List<Atom> marks = candidate.items().stream()
                .flatMap(item -> item.content().largestGraphic().stream())
                .toList();
        boolean captioned = candidate.most(item -> item.content().length() > 0);
        if (marks.stream()
                        .allMatch(mark -> mark.rect().width() < 44
                                || (!mark.node().isMedia() && mark.source().isEmpty()))
                || candidate.across() < 2
                || marks.stream().anyMatch(mark -> mark.rect().height() > 330)) {
            return Evidence.none();
        }
        long shapes = marks.stream()
                .map(mark -> Math.round(4.0
                        * mark.node().box().width()
                        / Math.max(1, mark.node().box().height())))
                .distinct()
                .count();
        boolean low = candidate.most(item -> item.content()
                .largestGraphic()
                .filter(mark -> mark.rect().height() <= LOGO_HEIGHT_PX)
                .isPresent());
        long calledLogos =
                marks.stream().filter(LogoStripDetector::isCalledLogo).count();
        boolean newWindows = candidate.mostHave(
                atom -> atom.within(node -> node.attribute("target").equals("_blank")));
        return Evidence.of(candidate.count() >= 3 ? 0.3 : 0.1, candidate.arrangement() + ", each a picture")
                .add(low, 0.4, "all of them low")
                .add(HeadingClues.announceLogos(candidate), 0.3, "a heading that announces partners or clients")
                .add(shapes >= 3, 0.15, "each of its own shape")
                .add(calledLogos * 2 >= marks.size(), 0.4, "pictures that are called logos")
                .add(sitesLinked(marks) >= Math.max(2, marks.size() / 2), 0.3, "links to different sites")
                .add(newWindows, 0.2, "each opens a new window")
                .add(marks.stream().noneMatch(Atom::isPhotoFile), 0.1, "no photographs")
                .add(candidate.mostOpenPictures(), -0.5, "each opens a larger picture")
                .add(captioned, -0.45, "each has a caption");
    }

    @Override
    public String variant(Candidate candidate) {
        return candidate.slides() ? "slider" : "grid";
    }

    private static boolean isCalledLogo(Atom mark) {
        String file =
                mark.source().filter(address -> !address.startsWith("data:")).orElse("");
        return (file + mark.node().attribute("alt")).toLowerCase(Locale.ROOT).contains("logo");
    }

    private static long sitesLinked(List<Atom> marks) {
        return marks.stream()
                .flatMap(mark -> mark.href().stream())
                .filter(href -> href.startsWith("http") && !Hosts.isPicture(href))
                .map(href -> href.replaceFirst("(//[^/]*).*", "$1"))
                .distinct()
                .count();
    }
}
