package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.loss.Loss;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ImportContentTest {
    @TempDir
    static Path folder;

    private static OldSite site;
    private static Project project;
    private static Path out;
    private static Sitelift first;
    private static ImportReport report;
    private static Document home;
    private static Document guide;

    @BeforeAll
    static void importInEveryFormat() throws IOException {
        site = new OldSite();
        project = site.analysed(folder);
        out = folder.resolve("out");
        first = importing("--out", out, "--format", "html,da,docx");
        assertThat(first.status()).as(first.err()).isZero();
        report = report();
        home = Jsoup.parse(out.resolve("html/index.html"));
        guide = Jsoup.parse(out.resolve("html/guide-book-2.html"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aHeroKeepsItsBackgroundAndItsButtonAndThePageItsMetadata() {
        assertThat(home.select(".hero > div > div")).hasSize(1);
        assertThat(home.expectFirst(".hero picture img").attr("src")).startsWith("./media/wide-");
        assertThat(home.expectFirst(".hero strong > a").attr("href")).isEqualTo("/guide-book-2#knots--hitches");
        assertThat(home.title()).isEqualTo("Quay & \"Co\" <b>");
        assertThat(home.select("meta[name=description], meta[name=robots]").eachAttr("content"))
                .containsExactly("Ropes, sails and paint.", "noarchive");
        assertThat(home.expectFirst("meta[property=og:image]").attr("content")).startsWith("./media/wide-");
        assertThat(home.select("main > .dark > h2").text()).isEqualTo("Questions");
    }

    @Test
    void closedPanelsAndOtherSlidesArriveAndHiddenClutterDoesNot() {
        assertThat(cells(home, ".accordion"))
                .containsExactly(
                        "Do you deliver?",
                        "Only within the harbour. By barrow By boat",
                        "Can I return rope?",
                        "Not once it is cut.");
        assertThat(cells(home, ".tabs"))
                .containsExactly(
                        "Summer", "Open from dawn until the last boat is in.", "Winter", "Knock at the loft door.");
        assertThat(home.select(".carousel img").eachAttr("alt")).containsExactly("Dawn", "Noon", "Dusk");
        assertThat(guide.text()).containsOnlyOnce("A bowline is never loose").doesNotContain("Unseen hint");
    }

    @Test
    void textKeepsItsListsEmphasisAndSpansAndStaysText() {
        assertThat(guide.select("ol > li > ul > li > ol > li").text()).isEqualTo("Very flat");
        assertThat(guide.select("main p > :is(strong, em, del, sub, code)").eachText())
                .containsExactly("bowline", "never", "loose", "2", "a < b");
        assertThat(guide.select(".table [colspan=2], .table [rowspan=2]").eachText())
                .containsExactly("Load", "Hemp");
        assertThat(guide.select(".embed a").attr("href"))
                .isEqualTo(site.server.baseUrl().replace("localhost", "127.0.0.1") + "/frame");
        assertThat(guide.select("h1").text()).isEqualTo("The guide");
        assertThat(guide.select("main script, a[href^=javascript]")).isEmpty();
        assertThat(guide.text()).contains("<script>", "Print");
    }

    @Test
    void picturesAreSavedOnceAtTheirBestSizeAndAMissingOneIsReported() throws IOException {
        assertThat(home.select(".cards img").eachAttr("width")).containsExactly("800", "800");
        assertThat(Sitelift.files(out.resolve("html/media")))
                .map(file -> file.getFileName().toString().replaceFirst("-\\w{8}\\.", "."))
                .containsExactly("heavy.png", "large.png", "small.png", "wide.png");
        assertThat(cells(home, ".cards")).contains("Paint For above and below the water. £12");
        assertThat(first.err()).contains("gone.png", "404");
        assertThat(report.pages().get(0).pictures().kept())
                .isEqualTo(report.pages().get(0).pictures().total() - 1);
        assertThat(report.words().percent()).isEqualTo(100);
        assertThat(report.pages().stream().flatMap(page -> page.lost().stream()).flatMap(loss -> loss.links().stream()))
                .containsExactly("“Print”");
        assertThat(report.links().kept()).isEqualTo(report.links().total() - 1);
        assertThat(report.allNotes().map(Warning::code))
                .contains("missing-picture", "converted-picture", "collision", "not-imported", "form");
    }

    @Test
    void linksAnchorsAndRedirectsFollowTheNewPaths() {
        assertThat(guide.select("main p").first().select("a").eachAttr("href"))
                .containsExactly("#knots--hitches", "#knots--hitches-1", "#морские-узлы-結び", "/files/price-list.pdf");
        assertThat(guide.select("h2").eachAttr("id"))
                .containsExactly("knots--hitches", "knots--hitches-1", "морские-узлы-結び");
        assertThat(home.select(".cards h3 a").eachAttr("href"))
                .containsExactly("/guide-book-2", "/guide-book", "/not-listed");
        assertThat(out.resolve("html/files/price-list.pdf")).hasContent("%PDF-1.4");
        assertThat(rows("html/redirects.json", "Source", "Destination"))
                .containsExactly(
                        "/Guide_Book.html|/guide-book-2",
                        "/%D0%9E-%D0%BD%D0%B0%D1%81.html|/o-nas",
                        "/files/Price%20List.pdf|/files/price-list.pdf");
    }

    @Test
    void aFormsFieldsBecomeItsSheet() {
        String sheet = "html" + guide.expectFirst(".form a").attr("href");

        assertThat(rows(sheet, "type", "label", "required", "options", "default"))
                .containsExactly(
                        "text|Your name|true||",
                        "select|Rope||Hemp, =Nylon|",
                        "radio|Reply by||Mail, Phone|Mail",
                        "submit|Ask us|||");
        assertThat(out.resolve(sheet.replace("html", "docx").replace(".json", ".xlsx")))
                .isNotEmptyFile();
    }

    @Test
    void theHeaderBecomesThreeSectionsWithAPlainBrandAndItsDropDown() throws IOException {
        Element nav = Jsoup.parse(out.resolve("html/nav.plain.html")).body();

        assertThat(nav.children()).hasSize(3);
        assertThat(nav.child(0).select("p > a").text()).isEqualTo("Quay");
        assertThat(nav.child(1).select("> ul > li > a").eachText()).containsExactly("Home", "Guide", "О нас");
        assertThat(nav.select("li li a").attr("href")).isEqualTo("/guide-book-2#knots--hitches");
        assertThat(out.resolve("html/footer.plain.html")).content().contains("2024 Quay");
        assertThat(home.text()).doesNotContain("2024 Quay");
    }

    @Test
    void aPageWithAFooterOfItsOwnNamesIt() throws IOException {
        assertThat(Jsoup.parse(out.resolve("html/o-nas.html"))
                        .select("meta[name=footer]")
                        .attr("content"))
                .isEqualTo("/footer-2");
        assertThat(out.resolve("html/footer-2.plain.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Все права");
        assertThat(home.select("meta[name=footer], meta[name=nav]")).isEmpty();
    }

    @Test
    void daSourceHasMetadataAsBlocksAndAbsolutePictures() throws IOException {
        Document source = Jsoup.parse(out.resolve("da/index.html"));

        assertThat(out.resolve("da/index.html")).content().startsWith("<body>");
        assertThat(cells(source, ".section-metadata")).containsExactly("style", "dark");
        assertThat(cells(source, ".metadata")).contains("title", "description", "robots", "image");
        assertThat(source.select(".cards img").eachAttr("src"))
                .hasSize(2)
                .allMatch(address -> address.startsWith("http://127.0.0.1"));
        assertThat(report.pages().get(0).notes())
                .anyMatch(note ->
                        note.code().equals("da-picture") && note.message().contains("login"));
        assertThat(source.select("[id]")).isEmpty();
    }

    @Test
    void adobesConvertersGetTheSameBlocksFromTheWordFiles() throws Exception {
        List<ImportReport.Page> pages = report.pages();

        WordConverter.convert(
                pages.stream().map(page -> out.resolve(page.files().get(2))).toList());

        for (ImportReport.Page page : pages) {
            Path converted = out.resolve(page.files().get(2) + ".html");
            assertThat(Outline.of(converted))
                    .as(page.path())
                    .isNotEmpty()
                    .containsExactlyElementsOf(
                            Outline.of(out.resolve(page.files().get(0))));
            assertThat(Jsoup.parse(converted).title()).isEqualTo(home.title());
        }
    }

    @Test
    void anEditedDocumentSurvivesUntilForcedAndAnUntouchedOneComesOutTheSame() throws IOException {
        Path again = folder.resolve("again");
        importing("--out", again, "--format", "docx");
        byte[] written = Files.readAllBytes(again.resolve("index.docx"));
        Files.writeString(again.resolve("index.docx"), "mine");

        Sitelift careful = importing("--out", again, "--format", "docx");
        assertThat(again.resolve("index.docx")).hasContent("mine");
        assertThat(report().spared()).containsExactly("index.docx");
        assertThat(careful.err()).contains("index.docx", "--force");

        importing("--out", again, "--format", "docx", "--force");
        assertThat(again.resolve("index.docx"))
                .hasBinaryContent(written)
                .hasSameBinaryContentAs(out.resolve("docx/index.docx"));
    }

    @Test
    void aProjectDescribesItsOwnBlocksAndGapsKeepTheirContent() throws IOException {
        String suggested = Files.readString(project.mappingFile());
        Files.writeString(project.mappingFile(), """
                {"mappings": [
                  {"site": "card", "eds": "products (wide)", "match": "direct", "edsAuthoring": {"layout": "rows", "fields": [
                    {"name": "Price", "type": "price"}, {"name": "Name", "type": "heading"}, {"name": "About", "type": "text"}]}},
                  {"site": "carousel", "eds": "cards", "match": "direct"},
                  {"site": "hero-section", "eds": "Default content + buttons", "match": "split", "edsAuthoring": {"fields": [
                    {"name": "Title", "type": "heading"}, {"name": "Button", "type": "button", "block": "buttons"}]}},
                  {"site": "text-block", "eds": "Default content", "match": "direct"},
                  {"site": "tabs", "eds": "seasons", "match": "gap"}]}""");
        try {
            Path own = folder.resolve("own");
            importing("--out", own, "--fragments");
            Document page = Jsoup.parse(own.resolve("index.html"));

            assertThat(cells(page, ".products.wide")).startsWith("£4", "Rope", "Laid and braided, by the metre.");
            assertThat(page.select(".cards > div")).hasSize(3);
            assertThat(cells(page, ".buttons")).containsExactly("Learn knots");
            assertThat(page.select("main > div > :is(h1, p)").text())
                    .contains("All for boats", "Knock at the loft door.", "Not once it is cut.");
            assertThat(report().pages().get(0).notes())
                    .map(note -> note.code() + " " + note.message().split(" ")[0])
                    .contains("unmapped accordion", "gap tabs:horizontal");
            assertThat(own.resolve(page.expectFirst(".fragment a").attr("href").substring(1) + ".plain.html"))
                    .content()
                    .contains("one whole season");
            // The form has no mapping here, so its options have no sheet to go to.
            assertThat(report().pages().stream()
                            .flatMap(imported -> imported.lost().stream())
                            .filter(loss -> loss.words() > 0))
                    .extracting(Loss::code)
                    .containsExactly("form");
        } finally {
            Files.writeString(project.mappingFile(), suggested);
        }
    }

    @Test
    void badOptionsGetOneMessage() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        for (Sitelift refused :
                List.of(importing("--format", "pdf"), importing("--out", file), importing("--media-url", "media"))) {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).startsWith("sitelift: ").hasLineCount(1);
        }
    }

    private static Sitelift importing(Object... options) {
        return Sitelift.run(Stream.concat(Stream.of("import-content", "--project", project.root()), Stream.of(options))
                .toArray());
    }

    private static ImportReport report() {
        return JsonFiles.read(project.root().resolve("3-eds-content/import-report.json"), ImportReport.class);
    }

    private static List<String> cells(Document page, String block) {
        return page.select(block + " > div > div").eachText();
    }

    private static List<String> rows(String sheet, String... columns) {
        List<String> rows = new ArrayList<>();
        JsonFiles.tree(out.resolve(sheet))
                .get("data")
                .forEach(row -> rows.add(Stream.of(columns)
                        .map(column -> row.get(column).asText())
                        .collect(Collectors.joining("|"))));
        return rows;
    }
}
