package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.format.HtmlWriter;
import io.sitelift.internal.header.source.OverlayRecipe;
import io.sitelift.internal.serve.FolderServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One migration of a scripted header with three rows, and what a visitor and an editor get from it. */
@Tag("browser")
class MigrateHeaderTest {
    private static final String OUT = ".sitelift/header/";

    @TempDir
    static Path folder;

    private static HeaderProject project;
    private static JsonNode report;
    private static Document nav;
    private static FolderServer server;
    private static Chromium chromium;

    @BeforeAll
    static void migrate() throws IOException {
        AtomicFiles.write(folder.resolve("icons/nav-logo.svg"), "<svg><!-- drawn by a person --></svg>");
        project = HeaderProject.copyOfDemo(folder);
        try (FolderServer site = FolderServer.start(HeaderProject.PAGES, "")) {
            report = HeaderProject.report(project.migrate(site.origin() + "/harbour.html", "--json"));
        }
        nav = Jsoup.parse(project.text("nav.plain.html"));
        HtmlWriter writer = new HtmlWriter(source -> new HtmlWriter.Placed(source, 0, 0));
        EdsDocument page =
                new EdsDocument(Collections.nCopies(40, new Section(List.of(Flow.Paragraph.of(Span.text("Text"))))));
        AtomicFiles.write(folder.resolve("about.html"), writer.page(page, project.text("head.html")));
        // As a site delivers it that does not apply Section Metadata itself.
        AtomicFiles.write(
                folder.resolve("authored.plain.html"),
                Jsoup.parse(project.text(OUT + "da/nav.html"))
                        .expectFirst("main")
                        .html());
        AtomicFiles.write(
                folder.resolve("older.html"),
                writer.page(page.with(List.of(Setting.of("nav", "/authored"))), project.text("head.html")));
        server = FolderServer.start(folder, "");
        chromium = Chromium.launch();
    }

    @AfterAll
    static void stop() {
        chromium.close();
        server.close();
    }

    @Test
    void namesTheRowsAndMatchesTheSource() {
        assertThat(report.path("rows").findValuesAsText("kind"))
                .containsExactly("notice bar", "utility links", "brand and main menu");
        assertThat(report.at("/links/lost")).isEmpty();
        assertThat(report.path("comparisons")).hasSize(2).allSatisfy(at -> {
            assertThat(at.path("differingPixelsPercent").asDouble(100)).isLessThan(2);
            assertThat(at.path("medianBoxDistancePx").asDouble(100)).isLessThan(1.5);
        });
    }

    @Test
    void findsMenusThatOnlyAHoverOrAClickMakes() {
        assertThat(nav.select(".sections > ul > li > ul > li > :is(a, strong)").eachText())
                .containsExactly("North shore", "The isles", "Single", "Passes", "On board", "Ashore");
        assertThat(nav.select("a[href=/fares/passes.html] + ul a").eachText()).containsExactly("Week", "Year");
        assertThat(nav.select("a[href=/cafe.html] em").text()).isEqualTo("Open on every crossing");
        assertThat(nav.select("a[href=/history.html]")).isEmpty();
    }

    @Test
    void keepsALinkThatOnlyThePhoneMenuHas() {
        assertThat(nav.select(".more a").eachAttr("href")).containsExactly("/app.html");
    }

    @Test
    void savesWhatClearedTheOverlaysAsARecipe() {
        assertThat(JsonFiles.read(folder.resolve(OUT + "overlay-recipe.json"), OverlayRecipe.class))
                .isEqualTo(new OverlayRecipe(List.of("#cookie-bar", "#veil"), "hide"));
    }

    @Test
    void stripsScriptsFromIconsAndReplacesNoneOfTheProjects() throws IOException {
        assertThat(project.text("icons/nav-logo.svg")).contains("drawn by a person");
        assertThat(project.text("icons/nav-logo-2.svg"))
                .contains("rgb(11, 122, 117)")
                .doesNotContain("script", "onclick");
        assertThat(nav.select(".brand .icon-nav-logo-2")).hasSize(1);
    }

    @Test
    void keepsContentOutOfTheCodeAndMarkupOutOfTheContent() throws IOException {
        assertThat(project.text("blocks/header/header.js") + project.text("blocks/header/header.css"))
                .doesNotContain("Routes", "timetable", "Book");
        assertThat(nav.select("a[href=/help.html]").text()).isEqualTo("Help <img src=x onerror=alert(1)>");
        assertThat(Jsoup.parse(project.text(OUT + "report.html")).select("[onerror]"))
                .isEmpty();
    }

    @Test
    void reportsFontsWithTheirSourceAndShowsEveryPicture() throws IOException {
        assertThat(report.at("/fonts/0/source").asText()).endsWith("/fonts/harbour.woff2");
        assertThat(report.path("todo").toString()).contains("licence", "Harbour Sans");
        assertThat(Jsoup.parse(project.text(OUT + "report.html")).select("img").eachAttr("src"))
                .hasSize(8)
                .allSatisfy(picture -> assertThat(folder.resolve(OUT + picture)).isNotEmptyFile());
        assertThat(project.git("status", "--porcelain")).doesNotContain(".sitelift");
    }

    @Test
    void writesTheSameContentForWord() throws IOException {
        try (ZipFile word = new ZipFile(folder.resolve(OUT + "nav.docx").toFile())) {
            assertThat(new String(
                            word.getInputStream(word.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("Week", ":nav-logo-2:", "Section Metadata");
        }
    }

    @Test
    void theMenuWorksByKeyboard() {
        try (Tab tab = open("/about.html")) {
            tab.evaluate("document.querySelector('a[href=\"/fares.html\"]').focus()");
            tab.press("Tab");
            tab.press("Enter");
            assertThat(tab.count("header [aria-expanded=true][aria-label=Fares]"))
                    .isOne();
            Stream.of("ArrowDown", "ArrowDown", "Tab", "Space", "Tab").forEach(tab::press);
            assertThat(tab.text(":focus")).isEqualTo("Week");
            tab.press("Escape");
            assertThat(tab.isVisible("a[href='/fares/week.html']")).isFalse();
            assertThat(tab.isVisible("a[href='/fares/single.html']")).isTrue();
            tab.press("Escape");
            assertThat(tab.count("header [aria-expanded=true]")).isZero();
            assertThat(tab.count(":focus[aria-label=Fares]")).isOne();
        }
    }

    @Test
    void aMegaMenuOpensUnderTheMouseInColumns() {
        try (Tab tab = open("/about.html")) {
            tab.click("button:has-text('Visit')");
            assertThat(top(tab, "a[href=\"/cafe.html\"]")).isPositive().isEqualTo(top(tab, "a[href=\"/walks.html\"]"));
            assertThat(tab.text("header [aria-current=page]")).isEqualTo("About");
            assertThat(tab.count("header form[role=search][action$='/find'] input[name=term]"))
                    .isOne();
        }
    }

    @Test
    void onlyTheMainRowStaysWhenThePageScrolls() {
        try (Tab tab = open("/about.html")) {
            tab.evaluate("scrollTo({ top: 600, behavior: 'instant' })");
            assertThat(top(tab, ".nav-row-3")).isZero();
        }
    }

    @Test
    void foldsOnAPhoneAlsoWhereSectionMetadataArrivesAsATable() {
        try (Tab tab = open("/older.html")) {
            assertThat(tab.count(".nav-row")).isEqualTo(3);
            tab.resize(375, 812);
            tab.waitFor(".nav-hamburger [aria-expanded=false]");
            assertThat(tab.isVisible("a[href='/routes.html']")).isFalse();
            assertThat(tab.isVisible("a[href='/book.html']")).isTrue();
            tab.click(".nav-hamburger button");
            tab.click("[aria-label=Routes]");
            assertThat(tab.isVisible("a[href='/routes/isles.html']")).isTrue();
            assertThat(tab.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
        }
    }

    private static Tab open(String path) {
        Tab tab = chromium.newTab();
        tab.open(server.origin() + path);
        tab.waitFor("header [data-block-status=loaded] .nav-row");
        return tab;
    }

    private static double top(Tab tab, String selector) {
        return ((Number) tab.evaluate("document.querySelector('" + selector + "').getBoundingClientRect().top"))
                .doubleValue();
    }
}
