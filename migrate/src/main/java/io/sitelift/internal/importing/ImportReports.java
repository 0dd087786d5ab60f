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
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the import report for people and for scripts. */
final class ImportReports {
    private ImportReports() {}

    /** What the template needs. */
    public record View(Frame frame, ImportReport report, List<Row> pages, List<Row> shared, List<Kind> kinds) {}

    /** A document with the link to its old page's review, which is empty for a shared one. */
    public record Row(ImportReport.Page page, String title, String review) {}

    /** How many notes have one code. */
    public record Kind(String code, long count) {}

    static Path folder(Project project) {
        return project.root().resolve("3-eds-content");
    }

    /** The sample has a report of its own, so that it does not replace the site's. */
    static Path file(Project project, boolean sample) {
        return folder(project).resolve(sample ? "sample-report.html" : "import-report.html");
    }

    static void write(Survey survey, ImportReport report, boolean sample) {
        Path file = file(survey.project(), sample);
        JsonFiles.write(file.resolveSibling(file.getFileName().toString().replace(".html", ".json")), report);
        Presenter presenter = new Presenter(survey, file);
        Frame frame = presenter.frame(
                "Content import", "", Files.exists(survey.project().mappingReport()));
        List<Frame.Tab> tabs = new ArrayList<>(frame.tabs());
        tabs.add(new Frame.Tab("Import", presenter.href(file), true));
        List<Row> pages = report.pages().stream()
                .map(page -> {
                    PageLink link = presenter.link(survey.page(page.slug()));
                    return new Row(page, link.title(), Fields.text(link.href()));
                })
                .toList();
        List<Kind> kinds = report
                .allNotes()
                .collect(Collectors.groupingBy(Warning::code, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> new Kind(kind.getKey(), kind.getValue()))
                .toList();
        List<Row> shared = report.shared().stream()
                .map(page -> new Row(page, page.path(), ""))
                .toList();
        AtomicFiles.write(
                file,
                Renderer.render(
                        "import",
                        new View(
                                new Frame(frame.title(), frame.site(), tabs, frame.stamp()),
                                report,
                                pages,
                                shared,
                                kinds)));
    }
}
