package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuideTest {
    @TempDir
    Path folder;

    @Test
    void aPageWithoutItsRecordGetsAWarningAndTheFieldsOwnExamples() {
        Results results = new Results(folder)
                .page("/", "Home", "home", List.of(), "card:with-image", "hero-section:with-form")
                .save();

        assertThat(Command.run(folder, "map-to-eds", "--suggest").succeeded().err())
                .containsOnlyOnce(
                        "the guide has no examples from the site for the components of home. It has no record.");
        assertThat(results.project.authoringGuide())
                .content()
                .containsSubsequence(
                        "| cards |",
                        "| hero |\n|---|",
                        "| form |\n|---|\n| /forms/contact.json |",
                        "## Pending authoring structures",
                        "| card:with-image | cards |")
                .doesNotContain("Offer 1");
    }

    @Test
    void aConfirmedExampleOfAnEarlierReleaseTakesTheLevelOfItsNotes() {
        Results results = new Results(folder)
                .page("/", "Home", "home", List.of(), "hero-section")
                .save();
        results.run("map-to-eds", "--suggest");
        results.editMapping(0, entry -> ((ObjectNode) entry.at("/edsAuthoring/fields/1")).put("example", "### Mine"));

        results.run("build-mapping");

        assertThat(results.project.authoringGuide()).content().contains("| yes | # Mine |");
    }

    @Test
    void eachTemplateHasItsStepsAndEveryLinkInTheGuideLeadsSomewhere() {
        String[] usual = {"header", "breadcrumb", "heading", "text-block", "card", "card", "footer"};
        Results results = new Results(folder)
                .page("/odd", "Odd", "article", List.of(), "heading", "pricing")
                .page("/a", "Tides", "article", List.of(), usual)
                .page("/b", "Winds", "article", List.of(), usual)
                .save();

        results.run("map-to-eds", "--suggest");

        assertThat(results.project.authoringGuide())
                .content()
                .containsSubsequence(
                        "### Template: article",
                        "3 pages, such as [Tides]",
                        "1. **Default content**: [heading](#c-heading), [text-block](#c-text-block)\n",
                        "2. **cards**, 2 times: [card](#c-card) (on 2 of its pages)\n",
                        "3. **[Metadata](#metadata)**, with the row for [breadcrumb]",
                        "also have: [pricing]",
                        "## Metadata",
                        "| Title | Tides |",
                        "## Section Metadata",
                        "| breadcrumbs | true |");
        Document page = Jsoup.parse(text(results.project.authoringGuidePage()));
        assertThat(page.select("a[href^=#]").eachAttr("href"))
                .contains("#metadata", "#c-card")
                .allSatisfy(href -> assertThat(page.select(href)).hasSize(1));
    }

    private static String text(Path file) {
        return new String(AtomicFiles.read(file), StandardCharsets.UTF_8);
    }
}
