package io.sitelift.internal.site.report;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Writes the design report for people and for scripts. */
public final class DesignReports {
    private static final int PAGES_NAMED = 4;

    private DesignReports() {}

    /**
     * What the template needs.
     *
     * @param sampling empty unless the pages are a sample of the site
     * @param compared the pages that have a score, the least alike first
     */
    public record View(
            Frame frame,
            DesignReport report,
            String sampling,
            List<Integer> widths,
            List<Shown> differences,
            List<PageRow> compared,
            List<PageRow> others,
            List<LookCard> blocks,
            List<LookCard> sections,
            List<Swatch> colours,
            List<DesignReport.Token> measures,
            int notes) {}

    /** A page with its title. */
    public record PageRow(DesignReport.Page page, String title) {}

    /** A difference with the pictures that it is a part of. */
    public record Shown(DesignReport.Difference difference, PageRow row, DesignReport.View view) {}

    /** {@code folded} has the pages that do not fit on the card. */
    public record LookCard(DesignReport.LookEntry look, List<PageRow> named, List<PageRow> folded) {}

    /** {@code css} is Sitelift's own spelling of the colour, as the value comes from a page. */
    public record Swatch(String name, String value, String css) {}

    public static void write(Survey survey, DesignReport report) {
        Path file = survey.project().designReport();
        JsonFiles.write(file.resolveSibling("design-report.json"), report);
        Map<String, PageRow> rows = new LinkedHashMap<>();
        report.pages()
                .forEach(page -> rows.put(page.slug(), new PageRow(page, survey.nameOf(survey.page(page.slug())))));
        List<Swatch> colours = new ArrayList<>();
        List<DesignReport.Token> measures = new ArrayList<>();
        for (DesignReport.Token token : report.tokens()) {
            String value = token.values().get(token.values().size() - 1);
            Colour.parse(value)
                    .ifPresentOrElse(
                            colour -> colours.add(new Swatch(token.name(), value, withAlpha(colour))),
                            () -> measures.add(token));
        }
        String stamp = Stamps.ofDesign(survey, Mappings.of(survey.project()));
        View view = new View(
                new Presenter(survey, file).frame("Design", stamp, true),
                report,
                survey.sampling().orElse(""),
                Device.each(Device::width),
                report.differences().stream()
                        .map(difference -> shown(difference, rows))
                        .toList(),
                rows.values().stream()
                        .filter(row -> !row.page().views().isEmpty())
                        .sorted(Comparator.comparingDouble(DesignReports::meanLikeness))
                        .toList(),
                rows.values().stream()
                        .filter(row -> row.page().views().isEmpty())
                        .toList(),
                cards(report, false, rows),
                cards(report, true, rows),
                colours,
                measures,
                (int) report.allWarnings().count());
        AtomicFiles.write(file, Renderer.render("design", view));
    }

    private static Shown shown(DesignReport.Difference difference, Map<String, PageRow> rows) {
        PageRow row = Objects.requireNonNull(rows.get(difference.slug()));
        DesignReport.View view = row.page().views().stream()
                .filter(own -> own.width() == difference.width())
                .findFirst()
                .orElseThrow();
        return new Shown(difference, row, view);
    }

    private static List<LookCard> cards(DesignReport report, boolean ofSections, Map<String, PageRow> rows) {
        List<LookCard> cards = new ArrayList<>();
        for (DesignReport.LookEntry look : report.looks()) {
            if (look.block().equals(Look.SECTION) == ofSections) {
                List<PageRow> pages = look.pages().stream()
                        .map(rows::get)
                        .filter(Objects::nonNull)
                        .toList();
                int named = Math.min(PAGES_NAMED, pages.size());
                cards.add(new LookCard(look, pages.subList(0, named), pages.subList(named, pages.size())));
            }
        }
        return cards;
    }

    private static double meanLikeness(PageRow row) {
        return row.page().views().stream()
                .filter(view -> !view.oldOverflows())
                .mapToDouble(DesignReport.View::likeness)
                .average()
                .orElse(1);
    }

    private static String withAlpha(Colour colour) {
        return colour.hex() + String.format(Locale.ROOT, "%02x", Math.round(colour.alpha() * 255));
    }
}
