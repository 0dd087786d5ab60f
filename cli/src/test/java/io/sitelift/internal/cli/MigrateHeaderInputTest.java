package io.sitelift.internal.cli;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.header.source.Pngs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Awkward sites, awkward repositories and wrong input. */
@Tag("browser")
class MigrateHeaderInputTest {
    private static final WireMockServer SITE =
            new WireMockServer(options().dynamicPort().bindAddress("127.0.0.1"));
    private static final Path RAIL = HeaderProject.PAGES.resolve("rail.html");

    @TempDir
    Path folder;

    @BeforeAll
    static void serve() throws IOException {
        SITE.start();
        SITE.stubFor(get("/").willReturn(aResponse().withStatus(403).withHeader("cf-mitigated", "challenge")));
        SITE.stubFor(get("/").withHeader("X-Allow", equalTo("yes"))
                .willReturn(okForContentType(
                        "text/html; charset=utf-8", Files.readString(HeaderProject.PAGES.resolve("ledger.html")))));
        SITE.stubFor(get("/mark.png")
                .willReturn(aResponse().withBody(Pngs.write(new BufferedImage(320, 140, BufferedImage.TYPE_INT_RGB)))));
    }

    @AfterAll
    static void stop() {
        SITE.stop();
    }

    @Test
    void refusesAFolderThatIsNoEdsRepository() throws IOException {
        HeaderProject project = new HeaderProject(folder);
        assertRefused(project.migrate(RAIL), "no EDS project");
        AtomicFiles.write(folder.resolve("head.html"), "");
        assertRefused(project.migrate(RAIL), "no blocks/ folder");
        Files.createDirectory(folder.resolve("blocks"));
        assertRefused(project.migrate(RAIL), "no git repository");
        assertThat(Sitelift.files(folder)).containsExactly(folder.resolve("head.html"));
    }

    @Test
    void refusesADirtyTreeAndNamesItsFiles() throws IOException {
        HeaderProject project = HeaderProject.bare(folder);
        AtomicFiles.write(folder.resolve("blocks/cards/cards.css"), "/* unsaved work */");
        assertRefused(project.migrate(RAIL), "blocks/cards/cards.css");
        assertThat(project.changes()).isEqualTo(" M blocks/cards/cards.css\n");
    }

    @Test
    void refusesBadRecipesAndSources() throws IOException {
        HeaderProject project = HeaderProject.bare(folder.resolve("eds"));
        assertRefused(
                project.migrate(RAIL, "--overlay-recipe", file("{\"selectors\": [], \"action\": \"burn\"}")),
                "hide, remove or click");
        assertRefused(project.migrate(RAIL, "--browser-recipe", file("{\"headers\": 3}")), "headers");
        assertRefused(project.migrate("missing.html"), "There is no file");
        assertRefused(project.migrate("ftp://127.0.0.1/"), "not a web address");
        assertThat(project.changes()).isEmpty();
    }

    @Test
    void stopsAtASiteThatBlocksTheBrowserAndNamesTheSignals() throws IOException {
        HeaderProject project = HeaderProject.bare(folder);
        Sitelift run = project.migrate(home());
        assertThat(run.status()).isOne();
        assertThat(run.err())
                .contains("find phase failed", "status 403", "cf-mitigated", "--browser-recipe", "save the page")
                .doesNotContain("site-config");
        assertThat(project.changes()).isEmpty();
    }

    @Test
    void migratesARightToLeftTableWithRecipesAndASelector() throws IOException {
        HeaderProject project = HeaderProject.bare(folder.resolve("eds"));
        JsonNode report = HeaderProject.report(project.migrate(
                home(),
                "--json",
                "--header-selector",
                "#top",
                "--max-iterations",
                1,
                "--browser-recipe",
                file("{\"headers\": {\"X-Allow\": \"yes\"}}"),
                "--overlay-recipe",
                file("{\"selectors\": [\".offer\"], \"action\": \"remove\"}")));

        Document nav = Jsoup.parse(project.text("nav.plain.html"));
        assertThat(nav.select("a").eachAttr("href"))
                .containsExactlyInAnyOrder("/index.html", "/login.php", "/map.php", "/a.php?page=1", "/a.php?page=2");
        assertThat(nav.select(".brand img").attr("src")).isEqualTo("/icons/nav-logo.png");
        assertThat(project.text(".sitelift/header/da/nav.html")).contains(home() + "mark.png");
        assertThat(report.path("rows")).hasSize(2);
        assertThat(report.at("/comparisons/0/medianBoxDistancePx").asDouble(100))
                .isLessThan(4);
        assertThat(report.path("iterations").size()).isBetween(1, 2);
        assertThat(report.path("todo").toString()).contains("طباعة", "no menu button");
        assertThat(project.text("blocks/header/header.css")).contains("\"Old  Face\", serif;");
    }

    @Test
    void turnsASavedPagesSideMenuIntoABar() throws IOException {
        HeaderProject project = HeaderProject.bare(folder);
        JsonNode report = HeaderProject.report(project.migrate(RAIL, "--json"));
        assertThat(report.path("rows")).hasSize(1);
        assertThat(Jsoup.parse(project.text("nav.plain.html"))
                        .select(".sections a")
                        .eachText())
                .containsExactly("Bowls", "Jugs", "Tiles", "Classes");
        assertThat(report.path("todo").toString()).contains("down the side");
    }

    @Test
    void isNotMisledByACarouselACopyAPaddedLogoOrANarrowWebFont() throws IOException {
        HeaderProject project = HeaderProject.bare(folder);
        JsonNode report = HeaderProject.report(
                project.migrate(HeaderProject.PAGES.resolve("orchard.html"), "--json", "--header-selector", "header"));

        Document nav = Jsoup.parse(project.text("nav.plain.html"));
        assertThat(nav.select(".sections a").eachText())
                .containsExactly("Welcome", "Fruit", "Pears", "Apples", "Cox", "Instagram", "News");
        assertThat(nav.select("strong")).isEmpty();
        assertThat(project.text("blocks/header/header.css"))
                .contains("\"Slim\", \"Slim Fallback\"", "size-adjust: 80%", "--nav-image-height: 24px")
                .doesNotContain("--nav-group-background: #");
        assertThat(report.path("faults")).isEmpty();
    }

    @Test
    void aFloatingBarKeepsItsShadowAndFoldsBeforeItsMenuStopsFitting() throws IOException {
        HeaderProject project = HeaderProject.bare(folder.resolve("eds"));
        String links = IntStream.range(0, 9)
                .mapToObj(i -> "<a href='/p" + i + "'>Department " + i + "</a>")
                .collect(Collectors.joining());
        Path page = Files.writeString(folder.resolve("long.html"), """
                <body style="margin: 0; background: #00f; font: 16px Arial"><style>a { color: #fff }</style>
                <header style="display: flex; justify-content: center; gap: 20px; width: 1200px; margin: auto;
                  padding: 20px 0; border-radius: 29px; background: #222; box-shadow: 0 2px 4px #000">%s</header><p>Welcome to the departments.""".formatted(links));

        JsonNode report = HeaderProject.report(project.migrate(page, "--json", "--header-selector", "header"));

        assertThat(report.path("breakpoint").asInt()).isBetween(1050, 1200);
        assertThat(report.at("/comparisons/0/differingPixelsPercent").asDouble(100))
                .isLessThan(1);
        assertThat(project.root().resolve("blocks/header/header.css")).content().contains("--nav-bar-shadow: #000 0");
    }

    @Test
    void theCurrentPagesLookIsLearntFromTheFirstPageOfTheMenuThatExists() throws IOException {
        HeaderProject project = HeaderProject.bare(folder.resolve("eds"));
        String page = """
                <style>a { color: #222; margin: 20px; line-height: 20px; display: inline-block }
                .%s { color: #cc0011; border-bottom: 2px solid }</style>
                <header style="padding: 20px"><a href="gone.html">Archive</a><a class="team" href="team.html">Team</a>
                <a href="jobs.html">Jobs</a><a href="mailto:desk@example.com"><svg width="16" height="16"><rect width="16" height="16"/></svg></a>
                </header><p>Welcome to the firm.""";
        Files.writeString(folder.resolve("team.html"), page.formatted("team"));
        Path start = Files.writeString(folder.resolve("start.html"), page.formatted("none"));

        HeaderProject.report(project.migrate(start, "--json", "--header-selector", "header"));

        assertThat(project.root().resolve("blocks/header/header.css"))
                .content()
                .contains("--nav-current-color: #c01;", "--nav-current-line-inset: 20px 0px -2px 0px;");
        assertThat(project.root().resolve("nav.plain.html")).content().contains("</span>desk@example.com</a>");
    }

    @Test
    void aRuntimeThatShowsNoHeaderFailsThePolishAndChangesNothing() throws IOException {
        AtomicFiles.write(folder.resolve("scripts/scripts.js"), "document.body.classList.add('appear');");
        HeaderProject project = HeaderProject.bare(folder);
        Sitelift run = project.migrate(RAIL);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("polish phase failed", "loadHeader");
        assertThat(project.changes()).isEmpty();
    }

    private static String home() {
        return "http://127.0.0.1:" + SITE.port() + "/";
    }

    private Path file(String json) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "recipe", ".json"), json);
    }

    private static void assertRefused(Sitelift run, String cause) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("check phase failed", cause);
    }
}
