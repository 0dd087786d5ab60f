package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a recorded page through its review to a rule, and back. */
@Tag("browser")
class CorrectionLoopTest {
    private static final String FRAME = """
            <!doctype html><title>%s</title><style>body{font:16px sans-serif} main>div{padding:30px}</style>
            <header><nav><a href="index.html">Start</a> <a href="oars.html">Oars</a> <a href="sails.html">Sails</a></nav></header>
            <main><div><h1>%1$s</h1></div><div class="wrap">%s</div></main>
            <footer>© 2020 Reed Boats Ltd. All rights reserved.</footer>""";
    private static final String CRUMBS =
            "<p class=crumbs><a href=index.html>Home</a> › <a href=oars.html>Kit</a> › Here</p>";

    private Path root;
    private Project project;

    /** The second band is the breadcrumb on two pages, and the text on the third. The steps share one recording. */
    @Test
    void aRuleFromTheReviewTakesOnlyWhatWasMeantAndEverythingFollowsIt(@TempDir Path folder) {
        root = folder.resolve("project");
        String text = "<p>We hire out boats by the hour.</p><p>Each has oars.</p>";
        AtomicFiles.write(folder.resolve("site/index.html"), FRAME.formatted("Boats", text));
        AtomicFiles.write(folder.resolve("site/oars.html"), FRAME.formatted("Oars", CRUMBS));
        AtomicFiles.write(folder.resolve("site/sails.html"), FRAME.formatted("Sails", CRUMBS));
        run("run", folder.resolve("site").toString());
        project = Project.open(root, warning -> {});
        run("import-content", "--out", folder.resolve("out").toString(), "--format", "da");
        everyReportLinksToTheImportAndHasTheSitesName();

        correctInTheReviews();
        assertThat(run("status").out())
                .contains("detection-settings-changed", "Next: sitelift analyze-page --all --offline");
        assertThat(run("analyze-page", "--all", "--offline").out())
                .contains("(.crumbs -> ignore) matched 2 elements on 2 pages", "oars: 1 element, 5 words: “Home › Kit");
        assertThat(pairsOn("home")).containsOnlyOnce("banner:plain").doesNotContain("text-block");
        assertThat(pairsOn("sails")).doesNotContain("breadcrumb");
        assertThat(page("sails").file(PageFolder.REVIEW))
                .content(StandardCharsets.UTF_8)
                .contains("What the rules match");
        assertThat(project.inventoryReport()).content().contains("type-banner").doesNotContain("type-breadcrumb");
        assertThat(project.authoringGuide()).content().doesNotContain("breadcrumb");

        theImportIsStaleUntilItIsRunAgain(folder.resolve("out"));
        statusNoticesEveryOtherChangeOfSettings();
    }

    private void everyReportLinksToTheImportAndHasTheSitesName() {
        assertThat(List.of(
                        project.inventoryReport(),
                        project.overviewReport(),
                        project.mappingReport(),
                        project.authoringGuide(),
                        project.authoringGuidePage(),
                        page("home").file(PageFolder.REVIEW)))
                .allSatisfy(report ->
                        assertThat(report).content().contains("3-eds-content/import-report.html", "Reed Boats Ltd"));
        assertThat(run("status").out()).contains("import-report.html").doesNotContain("stale");
    }

    private void correctInTheReviews() {
        try (Chromium chromium = Chromium.launch();
                Tab tab = chromium.newTab()) {
            tab.open(page("home").file(PageFolder.REVIEW));
            tab.click(".component[data-type=text-block] summary");
            assertThat(tab.count(".component[open] [value=site][disabled]"))
                    .as("its only class holds a breadcrumb elsewhere")
                    .isOne();
            tab.select(".component[open] [name=type]", "banner");
            tab.select(".component[open] [name=variant]", "plain");
            addRule(tab.text("#rules"));

            tab.open(page("oars").file(PageFolder.REVIEW));
            tab.click(".component[data-type=breadcrumb] summary");
            tab.select(".component[open] [name=scope]", "site");
            tab.click(".component[open] [name=drop]");
            assertThat(tab.text(".component[open] .reach")).contains("2 breadcrumb components on 2 pages");
            addRule(tab.text("#rules"));
        }
    }

    private void theImportIsStaleUntilItIsRunAgain(Path out) {
        run("map-to-eds", "--suggest");
        assertThat(run("status").out())
                .contains("import-report.html (stale)", "Next: sitelift import-content --out " + out + " --format da");
        run("import-content", "--out", out.toString(), "--format", "da");
        Mapping banner = Mappings.of(project).exact(new Pair("banner", "plain")).orElseThrow();
        Mappings.save(project, List.of(banner.confirmed(banner.match(), "Agreed")));
        assertThat(run("status").out()).doesNotContain("import-report.html (stale)");
        Mappings.save(project, List.of(banner.confirmed(Match.GAP, "")));
        assertThat(run("status").out()).contains("import-report.html (stale)");
    }

    private void statusNoticesEveryOtherChangeOfSettings() {
        addRule("{\"selector\": \".nowhere\", \"type\": \"card\"}");
        assertThat(run("status").out()).contains("0 of 3 done, 3 stale");
        addRule("{\"selector\": \"main > div:nth-of-type(1)\", \"type\": \"heading\"}");
        assertThat(run("analyze-page", "--all", "--offline").err()).contains("rules[3] goes by position");
        assertThat(run("status").out()).contains("3 of 3 done");

        project.updateConfig(config -> config.withArray("/detection/rules").remove(0));
        assertThat(run("status").out()).contains("home (stale, detection-settings-changed)");
        addRule("{\"selector\": \"[[\", \"type\": \"card\"}");
        assertThat(run("status").out()).contains("detection.rules[3].selector");
        project.updateConfig(config -> config.withObjectProperty("viewport").put("width", 1000));
        assertThat(run("status").out())
                .contains("recording-settings-changed", "Next: sitelift analyze-page --all --project");
    }

    private void addRule(String json) {
        ObjectNode rule = Json.parse(json.getBytes(StandardCharsets.UTF_8), "the rule");
        project.updateConfig(config -> config.withArray("/detection/rules").add(rule));
    }

    private List<String> pairsOn(String slug) {
        return page(slug).components().orElseThrow().components().stream()
                .map(component -> Pair.of(component).id())
                .toList();
    }

    private PageFolder page(String slug) {
        return new PageFolder(project.inventoryFolder().resolve("pages").resolve(slug));
    }

    private Command run(String... arguments) {
        return Command.run(root, arguments).succeeded();
    }
}
