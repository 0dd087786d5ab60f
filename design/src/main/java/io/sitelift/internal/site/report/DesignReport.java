package io.sitelift.internal.site.report;

import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.site.compare.PageScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The content of design-report.json. */
public record DesignReport(List<Page> pages) {
    /** {@code likeness} goes by width, and lacks those at which the page was not compared. */
    public record Page(String url, String path, Map<Integer, Double> likeness, List<Warning> warnings) {}

    public static DesignReport of(ImportReport imported, List<PageScore> scores) {
        List<Page> pages = new ArrayList<>();
        for (ImportReport.Page page : imported.pages()) {
            Map<Integer, Double> likeness = new TreeMap<>();
            List<Warning> warnings = new ArrayList<>();
            for (PageScore score : scores) {
                if (score.slug().equals(page.slug())) {
                    score.devices()
                            .forEach(own -> likeness.put(
                                    own.device().width(), Math.round(own.score().likeness() * 1000) / 1000.0));
                    warnings.addAll(score.warnings());
                }
            }
            pages.add(new Page(page.url(), page.path(), likeness, warnings));
        }
        return new DesignReport(pages);
    }
}
