package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.hint.Hint;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hears every detector on a candidate, adds the hints, and takes the best supported type. */
public final class Detectors {
    /** In a tie the earlier wins, so the more specific come first. */
    private static final List<Detector> ALL = List.of(
            new TickerDetector(),
            new TabsDetector(),
            new AccordionDetector(),
            new SearchDetector(),
            new FormDetector(),
            new TableDetector(),
            new VideoDetector(),
            new EmbedDetector(),
            new PricingDetector(),
            new StatsDetector(),
            new TimelineDetector(),
            new TestimonialDetector(),
            new SocialLinksDetector(),
            new LogoStripDetector(),
            new GalleryDetector(),
            new IconGridDetector(),
            new CardDetector(),
            new CarouselDetector(),
            new BannerDetector(),
            new ColumnsDetector(),
            new SidebarDetector(),
            new BreadcrumbDetector(),
            new PaginationDetector(),
            new DownloadDetector(),
            new AnchorNavDetector(),
            new LinkListDetector());

    private static final double CLOSE = 0.08;

    private Detectors() {}

    public static Optional<Verdict> name(Candidate candidate) {
        Map<String, Evidence> cases = new LinkedHashMap<>();
        ALL.forEach(detector -> cases.put(detector.type(), detector.weigh(candidate)));
        for (Hint hint : candidate.allHints()) {
            Evidence evidence = cases.get(hint.type());
            if (evidence != null && evidence.possible()) {
                evidence.add(true, hint.strength().weight(), hint.reason());
            } else if (hint.strength() == Hint.Strength.PROJECT) {
                cases.put(hint.type(), Evidence.of(hint.strength().weight(), hint.reason()));
            }
        }
        List<Map.Entry<String, Evidence>> ranked = cases.entrySet().stream()
                .filter(entry -> entry.getValue().score() >= Evidence.ENOUGH)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().score()))
                .toList();
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        String type = ranked.get(0).getKey();
        Evidence best = ranked.get(0).getValue();
        boolean contested =
                ranked.size() > 1 && best.score() - ranked.get(1).getValue().score() < CLOSE;
        return Optional.of(new Verdict(
                type,
                variant(type, candidate),
                confidence(best, contested),
                best.facts(),
                contested ? ranked.get(1).getKey() : null));
    }

    /** The variant that the candidate has if it is of this type. */
    public static @Nullable String variant(String type, Candidate candidate) {
        if (type.equals(Types.HERO)) {
            return HeroDetector.variant(candidate);
        }
        return ALL.stream()
                .filter(detector -> detector.type().equals(type))
                .findFirst()
                .map(detector -> detector.variant(candidate))
                .orElse(null);
    }

    static double confidence(Evidence evidence, boolean contested) {
        double confidence = Math.min(0.98, 0.6 + (evidence.score() - Evidence.ENOUGH) * 0.8);
        return Math.round((contested ? Math.min(confidence, 0.55) : confidence) * 100) / 100.0;
    }
}
