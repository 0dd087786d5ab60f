package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.port.verify.Axe;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.survey.Discovered;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ReportsInBrowserTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>\"'&{{ 7*7 }}";
    private static Chromium chromium;
    private static Results shop;

    private final Tab tab = chromium.newTab();

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = Results.shop(folder.resolve("shop")).fail("/gone", "Status 404.").save();
        shop.project.updateConfig(config -> {
            config.putObject("componentColors").put("card", "#112233");
            config.putObject("templateColors").put("landing", "#445566");
        });
        JsonFiles.write(
                Discovered.file(shop.project),
                new Discovered(
                        40,
                        true,
                        List.of(new Discovered.UrlPattern("/shop/*", 30, 1)),
                        List.of(),
                        List.of(
                                new Discovered.Skipped("https://example.com/dead", "http-error"),
                                new Discovered.Skipped("https://example.com/bye", "logout"))));
        shop.run("map-to-eds", "--suggest");
        JsonFiles.update(
                shop.project.mappingFile(),
                file -> {
                    ((ObjectNode) file.at("/mappings/0"))
                            .put("suggested", false)
                            .putObject("edsCapture")
                            .put("filename", "cards.png");
                    file.withArray("mappings").remove(5);
                },
                warning -> {});
        Results.picture(shop.project.edsScreenshotsFolder().resolve("cards.png"), 100);
        build(shop);
        chromium = Chromium.launch();
    }

    @AfterEach
    void close() {
        assertThat(tab.errors()).isEmpty();
        assertThat(tab.requests()).allMatch(url -> url.startsWith("file:"));
        tab.close();
    }

    @AfterAll
    static void stop() {
        chromium.close();
    }

    @Test
    void aMovedProjectKeepsItsPicturesAndLinksAndFitsAPhone(@TempDir Path folder) throws IOException {
        build(Results.shop(folder.resolve("before")));
        Project moved =
                Project.open(Files.move(folder.resolve("before"), folder.resolve("a #1 & 100%")), warning -> {});
        tab.resize(360, 700);

        for (Path report : reports(moved)) {
            tab.open(report);
            assertThat(tab.evaluate("document.documentElement.scrollWidth"))
                    .as(report.toString())
                    .isEqualTo(360);
            assertThat(tab.count(".masthead a")).isEqualTo(4);
            assertThat(values("[...document.querySelectorAll('a[href], img')].map(it => it.href ?? it.src)"))
                    .filteredOn(url -> !url.startsWith("https://example.com/"))
                    .allSatisfy(url -> assertThat(Path.of(URI.create(url.replaceFirst("[?#].*", ""))))
                            .exists()
                            .startsWith(moved.root()));
        }
    }

    @Test
    void axeFindsNothingInAnyReportOnAPhone() {
        tab.resize(375, 700);
        for (Path report : reports(shop.project)) {
            tab.open(report);
            assertThat(Axe.violations(tab)).as(report.toString()).isEmpty();
        }
    }

    @Test
    void pageTextStaysTextAndAScriptAddressIsNoLink(@TempDir Path folder) {
        Results results = new Results(folder)
                .page(
                        "/",
                        MARKUP,
                        MARKUP,
                        List.of(new Finding("doubtful-type", MARKUP, 1, "c1")),
                        "card:" + MARKUP,
                        "<i>odd</i>")
                .fail("/gone", MARKUP)
                .save();
        results.project.updateConfig(config -> ((ObjectNode) config.at("/pages/0")).put("url", "javascript:alert(1)"));
        JsonFiles.write(
                Discovered.file(results.project),
                new Discovered(
                        2,
                        true,
                        List.of(),
                        List.of(new Discovered.Asset("javascript:alert(2)", MARKUP, null)),
                        List.of()));
        results.run("map-to-eds", "--suggest");
        build(results);

        for (Path report : reports(results.project)) {
            tab.open(report);
            assertThat(tab.text("main")).contains(MARKUP, "<i>odd</i>");
            assertThat(tab.count("[onerror], a[href^=javascript]")).isZero();
        }
        tab.open(results.project.inventoryReport());
        assertThat(tab.count("#types .unlisted"))
                .as("a type and a variant that the taxonomy lacks")
                .isEqualTo(2);
    }

    @Test
    void theInventoryDescribesEachVariantAndCanBeSearched() {
        tab.open(shop.project.inventoryReport());

        assertThat(tab.text("#type-card"))
                .contains("composite", "Repeated items", "with-image", "3 on 2 pages", "heading", "Home", "Shop");
        assertThat(tab.evaluate("getComputedStyle(document.querySelector('#type-card')).borderTopColor"))
                .isEqualTo("rgb(17, 34, 51)");
        assertThat(tab.count("#type-heading .window img")).isOne();
        assertThat(tab.text("#fragments")).contains("banner", "2 pages");
        assertThat(tab.text("main")).contains("4 of the 40 pages found (10%)", "1 page failed", "Status 404.");

        tab.fill(".finder input", "pric");
        assertThat(values("[...document.querySelectorAll('.type')].map(it => it.id)"))
                .containsExactly("type-pricing");
    }

    @Test
    void theOverviewHasTheTreeTheChartsAndTheMatrix() {
        tab.open(shop.project.overviewReport());

        assertThat(tab.text("#tree .folders .leaves")).contains("Plans", "/shop/plans");
        assertThat(tab.text("#broken-links")).contains("/dead").doesNotContain("/bye");
        assertThat(tab.count("#tree img")).isEqualTo(3);
        assertThat(tab.count(".ring circle[stroke='#445566'][stroke-dasharray^='66.67']"))
                .isOne();
        assertThat(tab.text(".matrix thead th:nth-child(2)")).isEqualTo("card");
        assertThat(values("[...document.querySelectorAll('#matrix-rows td:nth-child(2)')].map(it => it.textContent)"))
                .containsExactly("2", "", "1");

        tab.select("[aria-label=Template]", "t-listing");
        assertThat(tab.text("#matrix-rows")).contains("Shop").doesNotContain("Home");
        tab.fill("#tree-search", "plans");
        assertThat(tab.text("#tree")).contains("Plans").doesNotContain("/gone");
    }

    @Test
    void theMappingReportAnswersTheSalesQuestionsFirstAndComparesLast() {
        tab.open(shop.project.mappingReport());

        assertThat(values("[...document.querySelectorAll('main > section')].map(it => it.id)"))
                .startsWith("coverage", "custom-work", "mappings", "by-page")
                .endsWith("comparisons");
        assertThat(List.of(tab.text("#instance-coverage"), tab.text("#page-coverage")))
                .containsExactly("70%", "33%");
        assertThat(tab.text(".work"))
                .containsSubsequence("pricing", "Gap", "2 pages", "hero-section", "Unmapped", "1 page");
        assertThat(tab.count("#c-card--with-image .suggested")).isZero();
        assertThat(
                        values(
                                "[...document.querySelectorAll('#compare-card--with-image img')].map(it => it.src.split('/').pop())"))
                .containsExactly("anatomy_annotated.png", "cards.png");
        assertThat(tab.text("#compare-card--with-image .fields")).contains("Title");

        tab.select("[aria-label=Match]", "suggested");
        assertThat(tab.count("#mapping-rows tr")).isEqualTo(4);
        tab.select("[aria-label=Coverage]", "covered");
        assertThat(tab.text("#page-rows")).contains("Shop", "3 of 3").doesNotContain("Plans");
    }

    @Test
    void printLeavesOutTheControls() {
        tab.open(shop.project.mappingReport());
        tab.emulatePrint();

        assertThat(tab.count("input:visible, select:visible, nav:visible")).isZero();
        assertThat(tab.isVisible("#comparisons img")).isTrue();
    }

    @Test
    void aLargeSiteShowsItsFirstRowsAndFindsTheRest(@TempDir Path folder) {
        Results results = new Results(folder);
        IntStream.range(0, 230)
                .forEach(n -> results.page(
                        "/news/story-" + n, "Story " + n, n < 228 ? "article" : "special", List.of(), "heading"));
        results.save().run("build-inventory");

        tab.open(results.project.overviewReport());
        assertThat(tab.count("#matrix-rows [scope=row]")).isEqualTo(200);
        assertThat(tab.requests()).hasSizeLessThan(60);
        tab.click("#matrix-rows-more");
        assertThat(tab.count("#matrix-rows [scope=row]")).isEqualTo(230);
        tab.fill("#tree-search", "story 217");
        assertThat(tab.count("#tree .page:visible")).isOne();

        tab.open(results.project.overviewReport().toUri() + "?show=t-special");
        assertThat(tab.text("#matrix-rows"))
                .containsSubsequence("special", "Story 228", "Story 229")
                .doesNotContain("article");
    }

    private List<String> values(String expression) {
        return ((List<?>) tab.evaluate(expression))
                .stream().map(String::valueOf).toList();
    }

    private static List<Path> reports(Project project) {
        return List.of(
                project.inventoryReport(),
                project.overviewReport(),
                project.mappingReport(),
                project.authoringGuidePage(),
                project.page(project.config().pages().get(0)).file(PageFolder.REVIEW));
    }

    private static void build(Results results) {
        ReviewPages.write(results.project);
        results.run("build-mapping");
    }
}
