package io.sitelift.internal.importing;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.PageLink;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the import report for people and for scripts. */
final class ImportReports {
    private static final int ROWS_AT_ONCE = 200;
    private static final int WORDS_A_PIECE = 10;

    private ImportReports() {}

    /**
     * What the template needs.
     *
     * @param folder without the path to it, as the report goes to the client
     * @param sampling empty unless the pages are a sample of the site
     * @param rows the pages, the worst first, and then the other documents
     * @param rest the rows that the list builds only when they are asked for
     */
    public record View(
            Frame frame,
            ImportReport report,
            String folder,
            String sampling,
            List<Row> rows,
            List<Row> rest,
            List<Kind> kinds) {}

    /**
     * A document with the link to its old page's review, which is empty for a shared one.
     *
     * @param codes those of its notes, with spaces between them
     */
    public record Row(ImportReport.Page page, String title, String review, String codes) {}

    /** How many notes have one code. */
    public record Kind(String code, long count) {}

    static Path folder(Project project) {
        return project.root().resolve("3-eds-content");
    }

    /** The sample has a report of its own, so that it does not replace the site's. */
    static Path file(Project project, boolean sample) {
        return sample ? folder(project).resolve("sample-report.html") : project.importReport();
    }

    static void write(Survey survey, ImportReport report, boolean sample) {
        Path file = file(survey.project(), sample);
        JsonFiles.write(file.resolveSibling(file.getFileName().toString().replace(".html", ".json")), report);
        Presenter presenter = new Presenter(survey, file);
        Frame frame = presenter.frame(
                "Content import",
                "",
                Files.exists(survey.project().mappingReport())
                        || survey.project().isMigrated());
        List<Frame.Tab> tabs = new ArrayList<>(frame.tabs());
        boolean designLast = tabs.get(tabs.size() - 1).label().equals("Design");
        tabs.add(tabs.size() - (designLast ? 1 : 0), new Frame.Tab("Import", presenter.href(file), true));
        List<Row> rows = new ArrayList<>();
        for (ImportReport.Page page : worstFirst(report.pages())) {
            PageLink link = presenter.link(survey.page(page.slug()));
            rows.add(new Row(page, link.title(), Fields.text(link.href()), codes(page)));
        }
        worstFirst(report.shared()).forEach(page -> rows.add(new Row(page, page.path(), "", codes(page))));
        Map<String, Long> counts =
                report.allNotes().collect(Collectors.groupingBy(Warning::code, TreeMap::new, Collectors.counting()));
        List<Kind> kinds = counts.entrySet().stream()
                .map(kind -> new Kind(kind.getKey(), kind.getValue()))
                .toList();
        Path out = Path.of(report.out());
        int shown = Math.min(rows.size(), ROWS_AT_ONCE);
        View view = new View(
                new Frame(frame.title(), frame.site(), tabs, frame.stamp()),
                report,
                String.valueOf(out.isAbsolute() ? out.getFileName() : out),
                survey.sampling().orElse(""),
                rows.subList(0, shown),
                rows.subList(shown, rows.size()),
                kinds);
        AtomicFiles.write(file, Renderer.render("import", view));
    }

    private static List<ImportReport.Page> worstFirst(List<ImportReport.Page> pages) {
        return pages.stream()
                .sorted(Comparator.comparingDouble(ImportReports::shareLost)
                        .thenComparingInt(page -> page.notes().size())
                        .reversed())
                .toList();
    }

    /** A picture or a link weighs as much as a short sentence. */
    private static double shareLost(ImportReport.Page page) {
        int total = page.words().total()
                + WORDS_A_PIECE * (page.pictures().total() + page.links().total());
        int kept = page.words().kept()
                + WORDS_A_PIECE * (page.pictures().kept() + page.links().kept());
        return total == 0 ? (page.slug().isEmpty() ? 0 : 1) : 1 - (double) kept / total;
    }

    private static String codes(ImportReport.Page page) {
        return page.notes().stream().map(Warning::code).distinct().collect(Collectors.joining(" "));
    }
}
