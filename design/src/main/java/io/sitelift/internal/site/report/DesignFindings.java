package io.sitelift.internal.site.report;

import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.site.asset.SiteFonts;
import io.sitelift.internal.site.compare.DeviceScore;
import io.sitelift.internal.site.compare.InstanceScore;
import io.sitelift.internal.site.compare.PageScore;
import io.sitelift.internal.site.look.Look;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins what a migration made with its scores. */
public final class DesignFindings {
    private DesignFindings() {}

    /**
     * What a migration made.
     *
     * @param tokens each one's value on each device
     * @param starts the narrowest window of each device
     * @param notes gives those on a page, by its slug
     */
    public record Made(
            String repository,
            boolean compared,
            List<ImportReport.Page> pages,
            List<Look> looks,
            Map<String, List<String>> tokens,
            List<Integer> starts,
            List<SiteFonts.Font> fonts,
            List<String> kept,
            List<Warning> warnings,
            Function<String, List<Warning>> notes) {}

    public static DesignReport report(Made made, List<PageScore> scores, ReportPictures pictures) {
        Map<String, PageScore> bySlug = new HashMap<>();
        scores.forEach(score -> bySlug.put(score.slug(), score));
        List<DesignReport.Page> pages = new ArrayList<>();
        for (ImportReport.Page page : made.pages()) {
            PageScore score = bySlug.getOrDefault(page.slug(), new PageScore(page.slug(), List.of(), List.of()));
            pages.add(page(page, score, made.notes().apply(page.slug()), pictures));
        }
        List<DeviceScore> fitting = scores.stream()
                .flatMap(score -> score.devices().stream())
                .filter(score -> !score.oldOverflows())
                .toList();
        Map<Integer, Double> means = fitting.stream()
                .collect(Collectors.groupingBy(
                        score -> score.device().width(),
                        TreeMap::new,
                        Collectors.averagingDouble(score -> score.score().likeness())));
        means.replaceAll((width, mean) -> rounded(mean));
        return new DesignReport(
                made.repository(),
                made.compared(),
                means,
                pages,
                looks(made.looks(), fitting, pictures),
                WorstDifferences.of(scores, pictures),
                made.tokens().entrySet().stream()
                        .map(token -> new DesignReport.Token(token.getKey(), token.getValue()))
                        .toList(),
                made.starts().subList(1, made.starts().size()),
                made.fonts().stream().map(DesignFindings::font).toList(),
                made.kept(),
                made.warnings());
    }

    private static DesignReport.Page page(
            ImportReport.Page page, PageScore score, List<Warning> notes, ReportPictures pictures) {
        Map<Integer, Double> likeness = new TreeMap<>();
        List<DesignReport.View> views = new ArrayList<>();
        for (DeviceScore own : score.devices()) {
            likeness.put(own.device().width(), rounded(own.score().likeness()));
            views.add(
                    0,
                    new DesignReport.View(
                            own.device().width(),
                            rounded(own.score().likeness()),
                            rounded(own.score().text()),
                            rounded(own.score().paint()),
                            own.oldOverflows(),
                            pictures.before(page.slug(), own.device()),
                            pictures.after(page.slug(), own.device())));
        }
        List<Warning> all =
                Stream.concat(score.warnings().stream(), notes.stream()).toList();
        return new DesignReport.Page(page.slug(), page.url(), page.path(), likeness, views, all);
    }

    private static List<DesignReport.LookEntry> looks(
            List<Look> looks, List<DeviceScore> scores, ReportPictures pictures) {
        Map<Look, Double> means = scores.stream()
                .flatMap(score -> score.instances().stream())
                .filter(instance -> instance.old().hasArea())
                .collect(Collectors.groupingBy(
                        InstanceScore::look,
                        Collectors.averagingDouble(instance -> instance.score().likeness())));
        means.replaceAll((look, mean) -> rounded(mean));
        return looks.stream()
                .sorted(Comparator.comparing(Look::isSection).thenComparing(Look::block))
                .map(look -> new DesignReport.LookEntry(
                        look.block(),
                        look.name(),
                        look.instances().size(),
                        means.get(look),
                        look.instances().stream()
                                .map(Look.Instance::slug)
                                .distinct()
                                .toList(),
                        pictures.of(look).orElse(null)))
                .toList();
    }

    private static DesignReport.Font font(SiteFonts.Font font) {
        return new DesignReport.Font(
                font.family(), font.fate().name().toLowerCase(Locale.ROOT), font.source(), font.files());
    }

    private static double rounded(double figure) {
        return Math.round(figure * 1000) / 1000.0;
    }
}
