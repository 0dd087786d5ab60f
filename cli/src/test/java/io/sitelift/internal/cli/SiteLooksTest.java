package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.site.fit.SavedFits;
import io.sitelift.internal.site.report.DesignReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What visitors and editors get from migrate-site. The old site is gone by the time these look at the new one. */
@Tag("browser")
class SiteLooksTest {
    private static final String OVERLAPS = """
     (() => {
       const lines = [];
       for (const texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT); texts.nextNode();) {
         const range = new Range();
         range.selectNodeContents(texts.currentNode);
         const section = texts.currentNode.parentElement.closest('.section, main').getBoundingClientRect();
         if (texts.currentNode.data.trim()) lines.push(...[...range.getClientRects()].map((box) => ({ box, section, node: texts.currentNode })));
       }
       const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 6;
       return lines.filter((a) => a.box.bottom > a.section.bottom + 6 || lines.some((b) => a.node !== b.node && meet(a.box, b.box))).map(({ node }) => node.data);
     })()""";

    @TempDir
    static Path folder;

    private static Path repository;
    private static Project project;
    private static String summary;
    private static FolderServer server;
    private static Chromium chromium;

    @BeforeAll
    static void migrate() throws IOException {
        repository = HeaderProject.copyOfDemo(folder.resolve("eds")).root();
        PotterySite.write(folder.resolve("old"));
        Path root = folder.resolve("project");
        Sitelift analysis = Sitelift.run("run", folder.resolve("old"), "--lean", "--project", root);
        assertThat(analysis.status()).as(analysis.err()).isZero();
        Sitelift migration = Sitelift.run("migrate-site", "--force", "--eds-repo", repository, "--project", root);
        assertThat(migration.status()).as(migration.err()).isZero();
        summary = migration.out();
        project = Project.open(root, warning -> {});
        server = FolderServer.start(repository, "");
        chromium = Chromium.launch();
    }

    @AfterAll
    static void stop() {
        chromium.close();
        server.close();
    }

    @Test
    void sectionsButtonsAndPicturesKeepTheirLook() {
        try (Tab tab = open("index", 1440)) {
            assertThat(style(tab, ".hero", "backgroundImage") + style(tab, ".hero > *", "backgroundImage"))
                    .contains("linear-gradient", "/media/");
            assertThat(size(tab, "img[alt='Seal of the guild']", "width")).isEqualTo(171);
            assertThat(style(tab, ".columns p > strong", "fontSize") + " "
                            + style(tab, ".columns em strong", "fontSize"))
                    .isEqualTo("44px 16px");
            assertThat(size(tab, "main a.button", "height")).isEqualTo(50);
            assertThat(style(tab, "main a.button", "backgroundColor")).isEqualTo("rgb(194, 65, 12)");
            tab.hover("main a.button");
            assertThat(style(tab, "main a.button", "backgroundColor")).isEqualTo("rgb(16, 42, 67)");
            assertThat(tab.requests()).allMatch(address -> address.startsWith(server.origin()));
        }
    }

    @Test
    void aLookIsNamedByItsTitleUnlessThatVaries() {
        Document home = Jsoup.parse(text("drafts/index.html"));

        assertThat(home.expectFirst(".hero").className()).isEqualTo("hero clay-everyone");
        assertThat(home.expectFirst(".cards").className()).isEqualTo("cards three-up");
    }

    @Test
    void theTokensAreThoseOfTheRunningText() {
        assertThat(text("styles/styles.css"))
                .contains(
                        "--text-color: #333;",
                        "--brand-color: #c2410c;",
                        "--link-color: #c2410c;",
                        "--content-width: 1100px;");
    }

    @Test
    void aLayerThatOnlyThePointerUnfoldsIsLeftOut() {
        assertThat(text("blocks/cards/cards.css")).contains("1px solid").doesNotContain("#f0f;");
    }

    @Test
    void fontsAndIconsAreTheRepositorysOwn() {
        assertThat(text("styles/fonts.css")).containsPattern("src: url\\(\"../fonts/squares-\\w+.ttf\"\\)");
        assertThat(summary).contains("100% of the pictures");
        try (Tab tab = open("index", 1440)) {
            assertThat(tab.evaluate("document.fonts.load('16px squares', 'o').then((faces) => faces.length)"))
                    .isEqualTo(1);
            assertThat(tab.count("main li .icon-check img")).isEqualTo(2);
            assertThat(size(tab, "main li .icon-check", "width")).isEqualTo(28);
            assertThat(style(tab, "main li .icon-check", "backgroundColor")).isEqualTo("rgb(194, 65, 12)");
        }
    }

    @Test
    void tabsWorkByPointerAndKeyboard() {
        try (Tab tab = open("index", 1440)) {
            tab.click("[role=tab]:nth-child(2)");
            assertThat(tab.text("[role=tabpanel]:not([hidden])")).contains("tea at noon");
            tab.press("ArrowRight");
            assertThat(tab.text("[role=tab][aria-selected=true]")).contains("Weekdays");
            assertThat(tab.text("[role=tabpanel]:not([hidden])")).contains("last pot");
        }
    }

    @Test
    void anAccordionWorksByPointerAndKeyboard() {
        try (Tab tab = open("index", 390)) {
            String first = ".accordion [data-item]:first-child ";
            assertThat(tab.isVisible(first + "[data-part=panel]")).isFalse();
            tab.click(first + "[aria-expanded=false]");
            assertThat(tab.isVisible(first + "[data-part=panel]")).isTrue();
            tab.press("Enter");
            assertThat(tab.count(".accordion [aria-expanded=true]")).isZero();
        }
    }

    @Test
    void aCarouselWorksByPointerAndKeyboard() {
        try (Tab tab = open("index", 1440)) {
            tab.click(".slide-step.next");
            tab.waitFor(".slide-dots :nth-child(2)[aria-current=true]");
            tab.evaluate("document.querySelector('.slides').focus()");
            tab.press("ArrowRight");
            tab.waitFor(".slide-dots :nth-child(3)[aria-current=true]");
            assertThat(tab.count("[aria-roledescription=slide]")).isEqualTo(3);
            assertThat(tab.text("main")).doesNotContain("›");
        }
    }

    @Test
    void textAmongAFormsFieldsStaysThere() {
        try (Tab tab = open("index", 1440)) {
            assertThat(tab.text("main form")).containsSubsequence("Name", "within two days", "E-mail", "Send");
        }
    }

    @Test
    void allStoriesShareOneLookWhateverTheyHold() {
        Set<String> looks = new HashSet<>();
        for (int story = 1; story <= PotterySite.STORIES; story++) {
            Jsoup.parse(text("drafts/story-" + story + ".html"))
                    .select("main > div")
                    .forEach(section -> looks.add(section.className()));
        }

        assertThat(looks).containsExactly("plain-article");
    }

    @Test
    void theLoopMendsADistanceThatTheStylesDoNotTell() {
        SavedFits fits = JsonFiles.read(project.designFolder().resolve("adjustments.json"), SavedFits.class);
        DesignReport report = JsonFiles.read(project.designFolder().resolve("design-report.json"), DesignReport.class);

        assertThat(fits.looks().values()).flatMap(SavedFits.Fit::adjustments).isNotEmpty();
        assertThat(report.pages().get(0).likeness().values()).hasSize(3).allMatch(likeness -> likeness > 0.95);
    }

    @Test
    void documentsHoldOnlyWhatAnEditorCanWrite() {
        Document home = Jsoup.parse(text("drafts/index.html"));

        assertThat(home.select("main [style], main [class]:not(main > div, main > div > div, span.icon)"))
                .isEmpty();
        assertThat(home.select("main > div > div[class]"))
                .extracting(block -> block.classNames().iterator().next())
                .contains("hero", "cards", "columns", "tabs", "accordion", "carousel", "form");
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 390, 1024, 1920})
    void nothingOverlapsWithLongerTextsMoreRowsAndMissingCells(int width) {
        Document home = Jsoup.parse(text("drafts/index.html"));
        home.select("main :is(h1, h2, h3, p, li)")
                .forEach(line -> line.textNodes().forEach(words -> words.text(words.text() + " " + words.text())));
        for (Element block : home.select(".cards, .columns, .accordion, .tabs")) {
            block.appendChild(block.child(0).clone());
        }
        home.expectFirst(".cards > div > div").remove();
        home.expectFirst(".tabs > div > div:last-child").remove();
        AtomicFiles.write(repository.resolve("drafts/edited.html"), home.outerHtml());

        try (Tab tab = open("edited", width)) {
            assertThat(tab.evaluate(OVERLAPS)).isEqualTo(List.of());
            assertThat(tab.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
            assertThat(tab.count(".cards [data-item]")).isEqualTo(4);
            assertThat(tab.count("[role=tab]")).isEqualTo(3);
            assertThat(tab.count(".columns.block > .columns")).isEqualTo(2);
        }
    }

    private static Tab open(String page, int width) {
        Tab tab = chromium.newTab();
        tab.resize(width, 900);
        assertThat(EdsPage.open(tab, server.origin() + "/drafts/" + page, Duration.ofSeconds(30))
                        .decoration()
                        .waiting())
                .isEmpty();
        return tab;
    }

    private static String style(Tab tab, String selector, String property) {
        return String.valueOf(
                tab.evaluate("getComputedStyle(document.querySelector(\"" + selector + "\"))." + property));
    }

    private static Object size(Tab tab, String selector, String side) {
        return tab.evaluate(
                "Math.round(document.querySelector(\"" + selector + "\").getBoundingClientRect()." + side + ")");
    }

    private static String text(String path) {
        return new String(AtomicFiles.read(repository.resolve(path)), StandardCharsets.UTF_8);
    }
}
