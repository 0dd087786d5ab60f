package io.sitelift.internal.export;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Edition;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Writes the forms in which the deliverables are handed over. The reports must be up to date. */
public final class Export {
    private static final String LEDGER = ".sitelift-export.json";

    private final Survey survey;
    private final Writers writers;
    private final OutputFolder out;
    private final List<Path> files = new ArrayList<>();

    private Export(Survey survey, Writers writers, OutputFolder out) {
        this.writers = writers;
        this.survey = survey;
        this.out = out;
    }

    /** What can be written. The zip holds the others that are asked for with it. */
    public enum Form {
        XLSX,
        CSV,
        PDF,
        ZIP
    }

    /** What writes the reports once more, with the small pictures that a client gets. */
    public record Writers(Consumer<Edition> deliverables, Consumer<Edition> reviews) {}

    /** {@code spared} are the files that a person has edited, which were left as they are. */
    public record Result(List<Path> written, List<Path> spared) {}

    public static Result run(Survey survey, Writers writers, Set<Form> forms, Path folder, boolean force) {
        try (OutputFolder out = new OutputFolder(folder, LEDGER, force)) {
            Export export = new Export(survey, writers, out);
            export.write(forms);
            List<Path> spared = out.spared().stream().map(folder::resolve).toList();
            return new Result(
                    export.files.stream().filter(file -> !spared.contains(file)).toList(), spared);
        }
    }

    private void write(Set<Form> forms) {
        String name = Slugs.fileName(String.valueOf(survey.project().root().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _.]+", "-"));
        Mappings mappings = Mappings.of(survey.project());
        List<SheetContent> tables = SurveyRows.of(survey, mappings);
        if (forms.contains(Form.XLSX)) {
            save(name + ".xlsx", SiteWorkbook.of(survey, mappings, tables));
        }
        if (forms.contains(Form.CSV)) {
            tables.forEach(table -> save(table.fileName(), table.csv().getBytes(StandardCharsets.UTF_8)));
        }
        if (forms.contains(Form.PDF)) {
            print();
        }
        if (forms.contains(Form.ZIP)) {
            Path zip = out.root().resolve(name + "-reports.zip");
            int pages = Math.max(1, survey.pages(PageSummary::analysed).size());
            new ClientZip(survey.project(), zip, files, writers).write(pages);
            files.add(zip);
        }
    }

    private void print() {
        Project project = survey.project();
        try (Chromium browser = Chromium.launch();
                ClientEdition edition = ClientEdition.toPrint(project)) {
            writers.deliverables().accept(edition);
            for (Path report : List.of(
                    project.inventoryReport(),
                    project.overviewReport(),
                    project.mappingReport(),
                    project.authoringGuidePage())) {
                try (Tab tab = browser.newTab()) {
                    tab.open(edition.place(report));
                    tab.devTools()
                            .isolate(Scripts.bundle(Export.class, "print.js"))
                            .run("prepare");
                    save(String.valueOf(report.getFileName()).replace(".html", ".pdf"), tab.pdf());
                }
            }
        }
    }

    private void save(String name, byte[] content) {
        out.write(name, content);
        files.add(out.root().resolve(name));
    }
}
