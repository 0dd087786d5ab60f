package io.sitelift.internal.site.report;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.compare.DeviceScore;
import io.sitelift.internal.site.compare.InstanceScore;
import io.sitelift.internal.site.compare.Miss;
import io.sitelift.internal.site.compare.PageScore;
import io.sitelift.internal.site.compare.TextCheck;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Ranks what differs by the share of the pages that it spoils. One correction of a look mends all its instances, so each comes once. */
final class WorstDifferences {
    private static final int MOST = 10;
    /** Of one page at one width. Less is hard to find by eye. */
    private static final double LEAST_COST = 0.015;

    private static final int WINDOW_HEIGHT_PX = 420;
    private static final int SAME_PX = 4;

    private final Map<Part, List<Sighting>> sightings = new LinkedHashMap<>();

    /** A look, the header or the footer. */
    record Part(String block, String variant) {
        static final Part HEADER = new Part("header", "");
        static final Part FOOTER = new Part("footer", "");

        /** The footer's sections are instances on one page only, and so count as the footer there too. */
        static Part of(Look look) {
            return look.isSection() && look.name().startsWith("footer-") ? FOOTER : new Part(look.block(), look.name());
        }
    }

    /** {@code miss} is null for a difference in paint. The boxes are where to look. */
    private record Sighting(
            String slug,
            Device device,
            double cost,
            @Nullable Miss miss,
            Rect old,
            Rect fresh) {}

    private WorstDifferences() {}

    static List<DesignReport.Difference> of(List<PageScore> scores, ReportPictures pictures) {
        WorstDifferences all = new WorstDifferences();
        for (PageScore page : scores) {
            for (DeviceScore score : page.devices()) {
                if (!score.oldOverflows()) {
                    all.addText(page.slug(), score);
                    all.addPaint(
                            page.slug(),
                            score,
                            pictures.before(page.slug(), score.device()).height());
                }
            }
        }
        return all.sightings.entrySet().stream()
                .filter(part -> cost(part.getValue()) >= LEAST_COST)
                .sorted(Comparator.comparingDouble(part -> -cost(part.getValue())))
                .limit(MOST)
                .map(part -> difference(part.getKey(), part.getValue()))
                .toList();
    }

    private void addText(String slug, DeviceScore score) {
        int shift = 0;
        for (Miss miss : score.misses()) {
            shift = miss.fresh().hasArea()
                    ? miss.fresh().y() - miss.old().y()
                    : shiftAt(miss.old(), score).orElse(shift);
            add(
                    blamed(miss, score),
                    new Sighting(
                            slug,
                            score.device(),
                            miss.cost(),
                            miss,
                            miss.old(),
                            miss.old().moved(0, shift)));
        }
    }

    private static Part blamed(Miss miss, DeviceScore score) {
        Optional<InstanceScore> first = score.instances().stream()
                .filter(instance -> instance.old().hasArea())
                .min(Comparator.comparingInt(instance -> instance.old().y()));
        Look look = miss.look();
        if (look == null) {
            return first.filter(top -> top.old().y() < miss.old().y()).isPresent() ? Part.FOOTER : Part.HEADER;
        }
        // A header of another height moves the page's first text, through no fault of its section.
        int byHeader = first.map(top -> top.fresh().y() - top.old().y()).orElse(0);
        boolean onlyMoved = miss.checks().equals(Set.of(TextCheck.DOWN))
                && Math.abs(miss.drop() - byHeader) <= SAME_PX
                && Math.abs(miss.fresh().y() - miss.old().y() - byHeader) <= SAME_PX;
        return onlyMoved ? Part.HEADER : Part.of(look);
    }

    /** A section answers for the paint that none of its blocks does. */
    private void addPaint(String slug, DeviceScore score, int pageHeight) {
        ToDoubleFunction<InstanceScore> spoilt =
                instance -> (1 - instance.score().paint())
                        * instance.old().area()
                        / score.device().width()
                        / pageHeight;
        for (InstanceScore instance : score.instances()) {
            double ofBlocks = score.instances().stream()
                    .filter(inner ->
                            instance.look().isSection() && !inner.look().isSection())
                    .filter(inner -> inner.old().shareIn(instance.old()) > 0.5)
                    .mapToDouble(spoilt)
                    .sum();
            double cost = spoilt.applyAsDouble(instance) - ofBlocks;
            if (cost > 0) {
                Rect fresh = instance.old()
                        .moved(0, instance.fresh().y() - instance.old().y());
                add(Part.of(instance.look()), new Sighting(slug, score.device(), cost, null, instance.old(), fresh));
            }
        }
    }

    private void add(Part part, Sighting sighting) {
        sightings.computeIfAbsent(part, first -> new ArrayList<>()).add(sighting);
    }

    private static Optional<Integer> shiftAt(Rect place, DeviceScore score) {
        return score.instances().stream()
                .filter(instance -> instance.fresh().hasArea() && place.shareIn(instance.old()) > 0.5)
                .min(Comparator.comparingLong(instance -> instance.old().area()))
                .map(instance -> instance.fresh().y() - instance.old().y());
    }

    /** Shows the page and the width at which the part costs most, and there its costliest kind of fault. */
    private static DesignReport.Difference difference(Part part, List<Sighting> all) {
        List<Sighting> there = costliest(all, sighting -> sighting.slug() + " " + sighting.device());
        List<Sighting> alike = costliest(there, WorstDifferences::checkOf);
        Sighting shown = Collections.max(alike, Comparator.comparingDouble(Sighting::cost));
        DifferenceWords words = DifferenceWords.of(part, shown.miss(), alike.size() - 1);
        int width = shown.device().width();
        return new DesignReport.Difference(
                part.block(),
                part.variant(),
                checkOf(shown),
                words.what(),
                words.todo(),
                (int) all.stream().map(Sighting::slug).distinct().count(),
                shown.slug(),
                width,
                window(shown.old(), width),
                window(shown.fresh(), width));
    }

    private static List<Sighting> costliest(List<Sighting> all, Function<Sighting, String> group) {
        Map<String, List<Sighting>> groups =
                all.stream().collect(Collectors.groupingBy(group, TreeMap::new, Collectors.toList()));
        return Collections.max(groups.values(), Comparator.comparingDouble(WorstDifferences::cost));
    }

    private static String checkOf(Sighting sighting) {
        Miss miss = sighting.miss();
        return miss == null ? "paint" : DifferenceWords.cause(miss).id();
    }

    private static Rect window(Rect around, int width) {
        return new Rect(0, Math.max(0, around.centreY() - WINDOW_HEIGHT_PX / 2), width, WINDOW_HEIGHT_PX);
    }

    private static double cost(List<Sighting> sightings) {
        return sightings.stream().mapToDouble(Sighting::cost).sum();
    }
}
