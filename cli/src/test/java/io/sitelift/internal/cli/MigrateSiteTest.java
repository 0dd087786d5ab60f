package io.sitelift.internal.cli;

import static io.sitelift.internal.cli.MigratedNursery.changed;
import static io.sitelift.internal.cli.MigratedNursery.contents;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.demo.DemoSite;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.port.verify.Axe;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.report.DesignReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** These tests share one migration of a site behind a login. Those that change something come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("browser")
class MigrateSiteTest {
    private static final String CARD_STYLES = "blocks/cards/cards.css";

    @TempDir
    static Path folder;

    private static NurserySite old;
    private static MigratedNursery site;
    private static Project project;
    private static Path repository;
    private static Sitelift anonymous;
    private static Set<String> changedAnonymously;
    private static Sitelift first;

    @BeforeAll
    static void migrate() throws IOException {
        old = new NurserySite();
        project = old.analysed(folder);
        repository = folder.resolve("eds");
        DemoSite.unpackEdsProject(repository);
        site = new MigratedNursery(project, repository);
        Map<String, String> before = contents(folder);
        anonymous = Sitelift.run("migrate-site", "--eds-repo", repository, "--project", project.root());
        changedAnonymously = changed(before, contents(folder));
        first = site.migrate("--json");
        assertThat(first.status()).as(first.err()).isZero();
    }

    @AfterAll
    static void stop() {
        old.close();
    }

    @Test
    @Order(1)
    void eachVisitedPageAndLookHasAScoreAndAPageOfAKnownKindHasNone() {
        DesignReport report = site.report();
        JsonNode printed = Json.parse(first.out().getBytes(StandardCharsets.UTF_8), "the output");

        assertThat(report.pages()).extracting(DesignReport.Page::path).containsExactly("/", "/apples", "/pears");
        assertThat(report.pages()).extracting(page -> page.likeness().size()).containsExactly(3, 3, 0);
        assertThat(report.pages().get(0).likeness().values()).allMatch(likeness -> likeness > 0.8);
        assertThat(report.looks())
                .extracting(DesignReport.LookEntry::block)
                .contains("hero", "cards", "pricing", "section");
        assertThat(report.looks()).allMatch(look -> look.likeness() != null && look.picture() != null);
        assertThat(printed.at("/design/state").asText()).isEqualTo("current");
        assertThat(printed.at("/import/state").asText()).isEqualTo("current");
        assertThat(printed.at("/migration/pages/0/url").asText()).isEqualTo(old.origin() + "/");
        assertThat(first.err()).contains("on 2 of 3 pages", "Check the licence of each font: Squares");
    }

    @Test
    @Order(1)
    void withoutTheLoginItSaysSoAndWritesNeitherCodeNorMappings() {
        assertThat(anonymous.status()).isEqualTo(1);
        assertThat(anonymous.err()).contains("No page could be visited", "--auth");
        assertThat(changedAnonymously).isEmpty();
    }

    @Test
    @Order(1)
    void theNewSiteShowsEachCaptureAsksNothingOfTheOldOneAndHasItsRuntimeUntouched() {
        assertThat(repository.resolve("scripts/aem.js"))
                .hasContent(Resources.text(DemoSite.class, "eds/scripts/aem.js"));
        site.onPage("/drafts/", page -> {
            Tab tab = page.tab();
            assertThat(tab.requests())
                    .anyMatch(address -> address.endsWith(".png"))
                    .noneMatch(address -> address.startsWith(old.origin()));
            assertThat(tab.errors()).isEmpty();
            assertThat(Mappings.of(project).mappings())
                    .map(Mapping::edsCapture)
                    .filteredOn(capture -> capture != null && capture.url().equals("/drafts/"))
                    .hasSizeGreaterThan(4)
                    .allSatisfy(capture -> assertThat(tab.count(capture.selector()))
                            .as(capture.selector())
                            .isOne());
        });
    }

    @Test
    @Order(1)
    void theReportSlidesBetweenOldAndNewKeepsMarkupAsTextAndPassesAxeOnAPhone() {
        try (Chromium chromium = Chromium.launch()) {
            Tab tab = chromium.newTab();
            tab.resize(390, 800);
            tab.open(project.designReport());
            tab.click("details[open] [type=radio][value='390']");
            tab.fill("details[open] .stage:not([hidden]) [type=range]", "20");

            assertThat(
                            tab.evaluate(
                                    "getComputedStyle(document.querySelector('[open] [data-width=\"390\"] .layers > div')).clipPath"))
                    .isEqualTo("inset(0px 0px 0px 20%)");
            assertThat(tab.text("#pages")).contains(NurserySite.MARKUP, "1 page without a score");
            assertThat(tab.text("#fonts")).contains("licence", old.origin() + "/squares.ttf");
            assertThat(tab.text("#tokens")).contains("--brand-color", "#a8431c");
            assertThat(tab.text(".masthead nav").lines()).endsWith("Import", "Design");
            assertThat(tab.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
            assertThat(Axe.violations(tab)).isEmpty();
            assertThat(tab.errors()).isEmpty();
        }
    }

    @Test
    @Order(1)
    void theMappingsAndTheGuideShowTheNewBlocksAndANewSuggestionKeepsThem() throws IOException {
        site.run("map-to-eds", "--suggest", "--eds-repo", repository);

        Mapping pricing = site.mappingOf("pricing");
        assertThat(pricing.eds()).isEqualTo("pricing");
        assertThat(pricing.match().covers()).isTrue();
        assertThat(BlockPictures.of(project).current(pricing)).isPresent();
        String guide = Files.readString(project.authoringGuide());
        assertThat(site.report().looks())
                .filteredOn(look -> !look.variant().startsWith("footer"))
                .allSatisfy(look -> assertThat(guide)
                        .contains(
                                look.block().equals("section")
                                        ? "| " + look.variant() + " |"
                                        : "| " + PlainText.capitalised(look.block()) + " (" + look.variant() + ") |"));
        assertThat(Jsoup.parse(project.mappingReport())
                        .select("a:contains(Design)")
                        .attr("href"))
                .endsWith("design-report.html");
    }

    @Test
    @Order(2)
    void aSecondRunChangesNothingAndVisitsNoPage() throws IOException {
        Map<String, String> before = contents(folder);
        old.server.resetRequests();

        Sitelift second = site.migrate();

        assertThat(second.status()).as(second.err()).isZero();
        assertThat(changed(before, contents(folder))).isEmpty();
        assertThat(old.server.getAllServeEvents())
                .noneMatch(event -> event.getRequest().getUrl().equals("/apples"));
    }

    @Test
    @Order(3)
    void aLaterImportLooksTheSameThroughDaAndThroughWord() throws IOException {
        double direct = site.report().pages().get(0).likeness().get(1440);

        RoundTrips trips = RoundTrips.of(site);

        assertThat(site.likeness(trips.throughDa())).isGreaterThan(direct - 0.01);
        assertThat(site.likeness(trips.throughWord())).isGreaterThan(direct - 0.01);
    }

    @Test
    @Order(4)
    void theSamplePageHasTheBlocksInTheirLooks() throws IOException {
        site.run("import-content", "--auth", "--sample", "--out", repository.resolve("trip/sample"));

        List<String> shown =
                Jsoup.parse(repository.resolve("trip/sample/sample.html")).select("[data-sample] > div").stream()
                        .map(block -> block.className().replace(" ", " (") + ")")
                        .toList();
        assertThat(shown).doesNotHaveDuplicates().hasSizeGreaterThan(2).isSubsetOf(site.looks());
    }

    @Test
    @Order(5)
    void aRunThatIsKilledLeavesAWorkingRepositoryWhichTheNextRunCompletes() throws Exception {
        MigratedNursery other = new MigratedNursery(project, folder.resolve("killed"));
        DemoSite.unpackEdsProject(other.repository());
        Process run = Sitelift.start(folder.resolve("log"), Map.of(), other.arguments("--no-compare"));
        Sitelift.await("code is written", () -> Files.exists(other.repository().resolve("blocks/cards/looks.js")));
        run.destroyForcibly().waitFor();

        other.writePage("/trip/own", "<div><div class=cards><div><div>Ours</div></div></div></div>");
        other.onPage("/trip/own", page -> {
            assertThat(page.tab().text(".cards[data-block-status=loaded]")).isEqualTo("Ours");
            assertThat(page.fault(List.of("cards"))).isEmpty();
        });
        Sitelift next = other.migrate("--no-compare");

        assertThat(next.status()).as(next.err()).isZero();
        assertThat(changed(contents(repository), contents(other.repository()))).isEmpty();
        assertThat(project.designReport()).content().contains("no scores").doesNotContain("<img src=\"pictures");
        assertThat(site.report().pages()).allMatch(page -> page.likeness().isEmpty());
    }

    @Test
    @Order(6)
    void aConfirmedMappingIsObeyedAndChangesOnlyWhatItTouches() throws IOException {
        List<String> looks = site.looks();
        Map<String, String> before = contents(repository);
        Mapping chosen = site.confirm("pricing", "plans");
        site.run("build-mapping");
        assertThat(site.run("status").out())
                .contains("design-report.html (stale)", "Next: sitelift migrate-site --eds-repo");

        assertThat(site.run("import-content", "--auth", "--out", repository.resolve("trip/early"))
                        .err())
                .contains("the repository lacks: plans (");
        assertThat(site.migrate("--no-compare").status()).isZero();

        assertThat(site.mappingOf("pricing")).isEqualTo(chosen);
        assertThat(site.looks()).anyMatch(look -> look.startsWith("plans ("));
        assertThat(site.looks())
                .containsAll(looks.stream()
                        .filter(look -> !look.startsWith("pricing"))
                        .toList());
        assertThat(changed(before, contents(repository)))
                .contains("drafts/index.html", "blocks/plans/plans.css")
                .allMatch(
                        name -> name.matches("drafts/index.html|blocks/(plans|pricing)/.*|.*\\.sitelift-\\w+\\.json"));
    }

    @Test
    @Order(7)
    void anEditedFileIsKeptAndScoredAndReportedUntilItIsForced() throws IOException {
        String written = Files.readString(repository.resolve(CARD_STYLES));
        String edited = written + "main .cards.cards.cards p { color: red !important }\n";
        Files.writeString(repository.resolve(CARD_STYLES), edited);
        Files.writeString(repository.resolve("drafts/pears.html"), "Ours");

        Sitelift keeping = site.migrate();

        assertThat(keeping.status()).as(keeping.err()).isZero();
        assertThat(keeping.err()).contains(CARD_STYLES + " was edited", "pears.html was edited");
        assertThat(repository.resolve(CARD_STYLES)).hasContent(edited);
        assertThat(Jsoup.parse(project.designReport()).select("#kept li").eachText())
                .containsExactly(CARD_STYLES, "drafts/pears.html");
        assertThat(site.report().differences())
                .filteredOn(difference -> difference.block().equals("cards"))
                .singleElement()
                .matches(found -> found.check().equals("colour") && found.todo().contains(CARD_STYLES));

        assertThat(site.migrate("--force", "--no-compare").status()).isZero();
        assertThat(repository.resolve(CARD_STYLES)).hasContent(written);
        assertThat(site.report().kept()).isEmpty();
    }

    @Test
    @Order(8)
    void aFolderThatIsNoRepositoryIsRefusedAndLeftAlone() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));

        for (Path wrong : List.of(empty, folder.resolve("absent"), folder.resolve("pages.txt"))) {
            Sitelift run = new MigratedNursery(project, wrong).migrate();
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(wrong.toString(), "--eds-repo");
        }
        assertThat(empty).isEmptyDirectory();
        assertThat(folder.resolve("absent")).doesNotExist();
    }
}
