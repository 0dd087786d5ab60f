package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.header.run.SiteHeader;
import io.sitelift.internal.header.source.Pngs;
import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.Format;
import io.sitelift.internal.importing.ImportOptions;
import io.sitelift.internal.port.verify.Axe;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.VisitOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The header as migrate-site takes it: made without writing, with its nav written by the import. */
@Tag("browser")
class SiteHeaderTest {
    private static final String LOUD_STYLES = """
        body { margin: 0; text-align: center; word-spacing: 9px; }
        :root { --nav-height: %dpx; }
        @media (width >= %dpx) { :root { --nav-height: %dpx; } }
        a:any-link { color: red; border-bottom: 5px solid; font-size: 40px; }
        li, ul, p { margin: 30px; padding: 9px; line-height: 3; }
        img { margin: 20px; border-radius: 50%%; }
        main { position: relative; z-index: 5; }
        """;

    @TempDir
    static Path folder;

    private static Path repository;
    private static SiteHeader.Request request;
    private static SiteHeader header;
    private static FolderServer server;
    private static Chromium chromium;

    @BeforeAll
    static void migrate() throws IOException {
        repository = HeaderProject.copyOfDemo(folder.resolve("eds")).root();
        String home = Files.readString(HeaderProject.PAGES.resolve("summit.html"));
        AtomicFiles.write(folder.resolve("old/index.html"), home);
        // The header is read on a page that its menu does not list, and so marks no item on.
        for (String name : List.of("book", "guides")) {
            AtomicFiles.write(
                    folder.resolve("old/" + name + ".html"),
                    home.replace(" class=\"active\"", "").replace("Walk with us", name));
        }
        AtomicFiles.write(
                folder.resolve("old/photo.png"), Pngs.write(new BufferedImage(320, 140, BufferedImage.TYPE_INT_RGB)));
        Sitelift run = Sitelift.run("run", folder.resolve("old"), "--project", folder.resolve("project"));
        assertThat(run.status()).as(run.err()).isZero();
        Project project = Project.open(folder.resolve("project"), warning -> {});
        request = new SiteHeader.Request(
                project,
                VisitOptions.DEFAULT,
                Url.of(project.config().domain()).root() + "/book.html",
                null,
                repository,
                Map.of());
        header = SiteHeader.of(request, step -> {});
        assertThat(new HeaderProject(repository).changes()).isEmpty();

        header.files().forEach((path, bytes) -> AtomicFiles.write(repository.resolve(path), bytes));
        AtomicFiles.write(
                repository.resolve("styles/styles.css"),
                LOUD_STYLES.formatted(header.phoneHeight(), header.breakpoint(), header.desktopHeight()));
        ContentImport.run(
                Survey.of(project),
                new ImportOptions(
                        repository.resolve("drafts"),
                        List.of(Format.HTML),
                        false,
                        false,
                        false,
                        false,
                        null,
                        VisitOptions.DEFAULT,
                        header.nav()));
        server = FolderServer.start(repository, "");
        chromium = Chromium.launch();
    }

    @AfterAll
    static void stop() {
        chromium.close();
        server.close();
    }

    @Test
    void aSecondRunGivesTheSameBytesWhateverTheRepositoryHoldsByThen() {
        SiteHeader again = SiteHeader.of(request, step -> {});

        assertThat(again.files()).usingRecursiveComparison().isEqualTo(header.files());
        assertThat(again.nav().document()).isEqualTo(header.nav().document());
    }

    @Test
    void takesItsHeightUnderAnyStylesAndShowsThePageThroughOnlyWhereAsked() {
        assertThat(List.of(header.desktopHeight(), header.phoneHeight())).containsExactly(110, 64);
        assertThat(repository.resolve("nav.plain.html")).doesNotExist();
        try (Tab tab = open("", 1440)) {
            String grounds =
                    "[...document.querySelectorAll('.nav-row')].map((row) => getComputedStyle(row).backgroundColor)";

            assertThat(tab.evaluate(grounds)).isEqualTo(List.of("rgb(0, 0, 0)", "rgb(32, 64, 96)"));
            tab.evaluate("document.body.classList.add('header-overlay')");
            assertThat(tab.evaluate(grounds)).isEqualTo(List.of("rgb(0, 0, 0)", "rgba(0, 0, 0, 0)"));
            scroll(tab);
            tab.waitFor(".nav-scrolled");
            assertThat(style(tab, ".nav-row-2", "backgroundColor")).isEqualTo("rgb(32, 64, 96)");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 390, 768, 800, 801, 1100, 1440, 2560})
    void fitsItsHeightAndTheWindowAtAnyWidth(int width) {
        try (Tab tab = open("", width)) {
            int height = width < header.breakpoint() ? header.phoneHeight() : header.desktopHeight();

            assertThat(tab.evaluate("['header', '.nav-root'].map((one) => document.querySelector(one).offsetHeight)"))
                    .isEqualTo(List.of(height, height));
            assertThat(tab.evaluate("document.querySelector('header').scrollWidth"))
                    .isEqualTo(width);
            assertThat(tab.evaluate("""
                    [...document.querySelectorAll('.nav-bar .nav-entry')].map((entry) => entry.getBoundingClientRect())
                      .every((box) => box.width > 0 && box.left >= 0 && box.right <= innerWidth)""")).isEqualTo(true);
        }
    }

    @Test
    void aMegaMenuKeepsItsIconsAndItsPictureAndNoPlaceholder() {
        try (Tab tab = open("", 1440)) {
            tab.hover("header a:has-text('Tours')");
            tab.evaluate("Promise.all([...document.querySelectorAll('.nav-panel img')].map((img) => img.decode()))");

            assertThat(tab.text(".nav-panel").lines().filter(line -> !line.isBlank()))
                    .containsExactly(
                            "Summer",
                            "Ridge walk",
                            "Three lakes",
                            "Winter",
                            "Snowshoes",
                            "Ice caves",
                            "New: hut to hut");
            assertThat(tab.isVisible("a:has-text('Ridge walk') .icon img")).isTrue();
            assertThat(tab.isVisible("a:has-text('Three lakes') .icon img")).isTrue();
            assertThat(tab.evaluate("document.querySelector('.nav-panel picture img').width > 150"))
                    .isEqualTo(true);
            assertThat(Axe.violations(tab, "header")).isEmpty();
        }
        assertThat(new String(header.files().get("icons/nav-ridge-walk.svg"), StandardCharsets.UTF_8))
                .contains("<path");
        BufferedImage star = Pngs.read(Base64.getDecoder()
                .decode(new String(header.files().get("icons/nav-three-lakes.svg"), StandardCharsets.UTF_8)
                        .replaceFirst("(?s).*base64,([^\"]*).*", "$1")));
        assertThat(star.getRGB(0, 0, star.getWidth(), star.getHeight(), null, 0, star.getWidth()))
                .contains(0xffcc0000, 0);
    }

    @Test
    void foldsWhereTheSourceDoes() {
        assertThat(header.breakpoint()).isEqualTo(801);
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void movesNothingAsItLoads(int width) {
        try (Tab tab = open("", width)) {
            assertThat(tab.evaluate("""
                    (() => {
                      const shifts = new PerformanceObserver(() => {});
                      shifts.observe({ type: 'layout-shift', buffered: true });
                      return shifts.takeRecords().flatMap((shift) => shift.sources)
                        .filter((source) => source.node?.parentElement?.closest('header') || source.node?.matches?.('main, header')).length;
                    })()""")).isEqualTo(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"ridge, Tours", "guides/anna, Guides"})
    void marksTheSectionOfAPageThatIsInADropDownOrBelowALink(String page, String section) {
        AtomicFiles.write(
                repository.resolve("drafts/" + page + ".html"),
                AtomicFiles.read(repository.resolve("drafts/guides.html")));
        try (Tab tab = open(page, 1440)) {
            assertThat(tab.count(".nav-entry[aria-current]")).isOne();
            assertThat(tab.text("[aria-current=true]")).isEqualTo(section);
            assertThat(style(tab, "[aria-current=true]", "color")).isEqualTo("rgb(255, 204, 51)");
            assertThat(style(tab, ".nav-sections .nav-entry", "color")).isEqualTo("rgb(255, 255, 255)");
        }
    }

    @Test
    void sticksOnlyWhereTheSourceDoes() {
        try (Tab desktop = open("", 1440);
                Tab phone = open("", 390)) {
            Stream.of(desktop, phone).forEach(SiteHeaderTest::scroll);
            String top = "document.querySelector('header').getBoundingClientRect().top + 1";

            assertThat(desktop.evaluate(top)).isEqualTo(1);
            assertThat(phone.evaluate(top)).isEqualTo(-499);
        }
    }

    @Test
    void aButtonStaysOneInThePhonesDrawer() {
        try (Tab tab = open("", 390)) {
            tab.click(".nav-hamburger button");

            assertThat(tab.isVisible(".nav-drawer .nav-button a")).isTrue();
            assertThat(style(tab, ".nav-button a", "backgroundColor")).isEqualTo("rgb(255, 204, 51)");
            assertThat(style(tab, ".nav-button a", "color")).isEqualTo("rgb(17, 34, 51)");
            assertThat(Axe.violations(tab, "header")).isEmpty();
        }
    }

    @Test
    void marksTheCurrentPageAsTheSourceDoesOnAnotherOfItsPages() {
        try (Tab tab = open("guides", 1440)) {
            assertThat(tab.count("header [aria-current=page]")).isOne();
            assertThat(tab.text("header [aria-current=page]")).isEqualTo("Guides");
            assertThat(style(tab, "[aria-current]", "color")).isEqualTo("rgb(255, 204, 51)");
            assertThat(style(tab, "[aria-current]", "fontWeight")).isEqualTo("700");
            assertThat(tab.evaluate("getComputedStyle(document.querySelector('[aria-current]'), '::before').height"))
                    .isEqualTo("3px");
        }
    }

    @Test
    void marksADraftThatTheNavLinksByItsFinalPath() throws IOException {
        AtomicFiles.write(
                repository.resolve("final.plain.html"),
                Files.readString(repository.resolve("drafts/nav.plain.html"))
                        .replace("href=\"/drafts/", "href=\"/")
                        .replace("\"./", "\"./drafts/"));
        AtomicFiles.write(
                repository.resolve("drafts/contact.html"),
                Files.readString(repository.resolve("drafts/guides.html")).replace("/drafts/nav", "/final"));
        try (Tab tab = open("contact", 1440)) {
            assertThat(tab.text("header [aria-current=page]")).isEqualTo("Contact");
        }
    }

    @Test
    void theButtonOfAMenuWithoutAnArrowShowsOneWhenTabReachesIt() {
        try (Tab tab = open("", 1440)) {
            String arrow = "getComputedStyle(document.querySelector('.nav-drop > .nav-entry'), '::after').visibility";
            tab.evaluate("document.querySelector('.nav-drop > a').focus()");
            assertThat(tab.evaluate(arrow)).isEqualTo("hidden");

            tab.press("Tab");
            assertThat(tab.count(".nav-expander:focus")).isOne();
            assertThat(tab.evaluate(arrow)).isEqualTo("visible");
            assertThat(style(tab, ":focus", "outlineColor")).isEqualTo("rgb(255, 255, 255)");
            tab.press("Tab");
            assertThat(tab.text(":focus")).isEqualTo("Guides");
        }
    }

    private static Tab open(String page, int width) {
        Tab tab = chromium.newTab();
        tab.resize(width, 800);
        EdsPage.open(tab, server.origin() + "/drafts/" + page, Duration.ofSeconds(20));
        tab.waitFor("header .nav-row");
        return tab;
    }

    private static void scroll(Tab tab) {
        tab.evaluate(
                "document.querySelector('main').style.minHeight = '3000px'; scrollTo({ top: 500, behavior: 'instant' })");
    }

    private static Object style(Tab tab, String selector, String property) {
        return tab.evaluate("getComputedStyle(document.querySelector('" + selector + "'))." + property);
    }
}
