package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.office.Workbooks;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Discovered;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void makeProject() {
        results = new Results(folder.resolve("acme"))
                .page("/", "Home", "home", List.of(), "accordion", "form", "pricing", "timeline")
                .save();
    }

    @Test
    void aBlockThatExistsIsNotPricedAsCustom() {
        addBlock("pricing");
        suggest();

        assertThat(estimate())
                .contains(
                        "accordion|direct|accordion|1|1|1|4.5|",
                        "form|indirect|form|1|1|1|10.5|",
                        "pricing|direct|pricing|1|1|1|4.0|",
                        "timeline (custom)|gap|timeline|1|1|1|24.0|");
        assertThat(results.run("status").out()).contains("Custom work      timeline\n", "for accordion, form");
        Document report =
                Jsoup.parse(new String(AtomicFiles.read(results.project.mappingReport()), StandardCharsets.UTF_8));
        assertThat(report.select(".work h3 .label").eachText()).containsExactly("timeline");
        assertThat(report.select("#to-copy .label").eachText()).containsExactly("accordion", "form");

        addBlock("accordion");
        suggest();
        assertThat(estimate()).contains("accordion|direct|accordion|1|1|1|4.0|");
    }

    @Test
    void aBlockToCopyIsKnownFromAnEarlierReleasesNotesButNotOnceAPersonNamesAnother() {
        addBlock("cards");
        suggest();
        results.editMapping(0, entry -> entry.remove("toCopy"));
        results.editMapping(1, entry -> entry.put("eds", "quiz"));

        assertThat(estimate()).contains("accordion|direct|accordion|1|1|1|4.5|", "quiz (custom)|gap|");
    }

    @Test
    void theEstimateSaysThatItsMappingsAreUnconfirmedUntilTheyAre() {
        results.run("map-to-eds", "--suggest");
        assertThat(estimate()).contains("Unconfirmed: 4 of 4 mappings", "|suggested", "with unconfirmed mappings");

        Command.answering("\n".repeat(12), results.project.root(), "map-to-eds").succeeded();
        assertThat(estimate()).contains("|confirmed").doesNotContain("nconfirmed", "suggested", "at least");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 19})
    void aCountThatIsOnlyALowerBoundIsCalledSoEverywhere(int found) {
        List<String> strays = List.of("https://example.com/lib/demo.html");
        JsonFiles.write(
                Discovered.file(results.project),
                new Discovered(found, false, List.of(), List.of(), List.of(), strays));
        String bound = "at least " + found + " page";
        results.run("map-to-eds", "--suggest");

        assertThat(estimate()).contains("Total|at least", bound);
        assertThat(results.run("status").out()).contains(bound);
        assertThat(results.run("status", "--json").out()).contains("\"foundIsLowerBound\": true");
        Project project = results.project;
        assertThat(List.of(
                        project.inventoryReport(),
                        project.overviewReport(),
                        project.mappingReport(),
                        project.authoringGuide(),
                        project.authoringGuidePage()))
                .allSatisfy(report -> assertThat(report).content().contains(bound));
        assertThat(project.overviewReport()).content().containsSubsequence("id=\"strays\"", "/lib/demo.html");
    }

    private void addBlock(String name) {
        AtomicFiles.write(folder.resolve("eds/blocks/" + name + "/" + name + ".js"), "");
    }

    private void suggest() {
        results.run(
                "map-to-eds", "--suggest", "--eds-repo", folder.resolve("eds").toString());
    }

    /** The sheet as a viewer shows it, with a bar between cells. */
    private String estimate() {
        results.run("export", "--format", "xlsx");
        return Workbooks.read(AtomicFiles.read(folder.resolve("acme/exports/acme.xlsx")), "the workbook").stream()
                .filter(sheet -> sheet.name().equals("Estimate"))
                .flatMap(sheet -> sheet.rows().stream())
                .map(row -> String.join("|", row.cells()))
                .collect(Collectors.joining("\n"));
    }
}
