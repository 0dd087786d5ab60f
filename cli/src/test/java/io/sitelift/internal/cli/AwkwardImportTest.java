package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.ImportReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the documents hold, and whether EDS takes them. */
@Tag("browser")
class AwkwardImportTest {
    private final AwkwardSite site = AwkwardSite.shared();
    private final Document notation = site.read("html/notation.html");

    @Test
    void whatABrowserSetsInItsOwnWayReadsAsItDid() {
        assertThat(notation.select("main p").stream().map(Element::html))
                .contains(
                        "Use 1/2 cup for each m<sup>2</sup> of bed.",
                        "So x = √(a+b) holds.",
                        "種(たね)を畑(はたけ)にまきます。",
                        "The packet says “sow thinly” on the back.",
                        "Packets are <u>not for resale</u>. One covers 10 m<sup>3</sup>.",
                        "It costs £12 a year.");
        assertThat(site.text("html/notation.html")).contains("One for the soil<br>Two for the rain", "there 😀 and");
        assertThat(ImageKinds.measured(
                                AtomicFiles.read(site.out()
                                        .resolve("html/"
                                                + notation.select("img[alt=trowel]")
                                                        .attr("src"))),
                                "png")
                        .map(Image::height))
                .contains(18);
        assertThat(notation.select("pre").stream().map(Element::wholeText))
                .containsExactly(
                        "if dry:\n    water()\nrest()",
                        "stop()",
                        "bed:\n  rows: 4",
                        "open(a && b && c && d)\nclose(a < b, c < d)");
        assertThat(notation.select("ol").stream().map(list -> list.attr("start")))
                .containsExactly("", "3", "");
        assertThat(site.notes("/notation", "numbering")).hasSize(1);
        assertThat(notation.select("li a").stream().map(link -> link.text() + link.attr("href")))
                .containsExactly("North beds/hero", "South beds/forms", "Rye/tab-cards");
    }

    @Test
    void aTableKeepsItsTicksAndTheTableInItsCell() {
        assertThat(notation.select(".table > div").eachText())
                .containsExactly(
                        "Plan Loans By post", "Basic yes ✗", "Plus ✓ always", "Club Any Zone Days Near 2 Far 5");
        assertThat(notation.select(".table table tr")).hasSize(3);
    }

    @Test
    void wordsStayWholeAndControlsThatOnlyShowOrLeadBecomeContent() {
        Document odds = site.read("html/odds.html");

        assertThat(odds.select("h1").text()).isEqualTo("Design of the field");
        assertThat(odds.select("main p").eachText()).contains("これは漢(かん)字(じ)です。", "The hirer is liable for all dents.");
        assertThat(odds.select("sup").text()).isEqualTo("3");
        assertThat(odds.select("strong > a[href=/forms]").text()).isEqualTo("Prices");
        assertThat(odds.select("main tr, .table > div").eachText()).containsExactly("Plan Tins Cloths", "Basic ✓ ✗");
        assertThat(order(odds, "main :is(img, h3)"))
                .containsExactly("p2", "p0", "Rye", "p1", "Spelt", "p3", "Oat", "big");
        assertThat(odds.expectFirst(".quote > div").text()).isEqualTo("“Best bread here, by far.”");
        assertThat(site.page("/odds").lost())
                .singleElement()
                .satisfies(loss -> assertThat(loss.links()).containsExactly("tel:123"));
        assertThat(site.notes("/odds", "direction")).hasSize(1);
    }

    @Test
    void aDrawingKeepsItsSpriteAndThePagesColours() {
        assertThat(site.text("html/" + notation.expectFirst("img[alt=Purple]").attr("src")))
                .contains("fill=\"purple\"", "href=\"#pod\"")
                .doesNotContain("sprite.svg");
        assertThat(site.text("html/" + notation.expectFirst("img[alt=Orange]").attr("src")))
                .contains("rgb(255, 165, 0)");
    }

    @Test
    void picturesStayWithTheirItemsAndNoWordIsInvented() {
        Document hero = site.read("html/hero.html");
        Document shelf = site.read("html/shelf.html");

        assertThat(hero.select(".hero :is(h1, h2)").stream().map(Element::tagName))
                .containsExactly("h1");
        assertThat(hero.select(".hero h1").text()).isEqualTo("Bread that is worth the walk on any morning.");
        assertThat(order(hero, "main img")).containsExactly("person");
        assertThat(order(site.read("html/tab-cards.html"), ".tabs :is(img, h3)"))
                .containsExactly(
                        "p0", "Flatbread", "big", "Plum tart", "p1", "Scones", "p2", "Stollen", "p3", "Gingerbread");
        assertThat(order(shelf, ".carousel :is(img, h1)"))
                .containsExactly("p0", "Rye", "p1", "Spelt", "p2", "Barley", "p3", "Oat");
        assertThat(shelf.select(".carousel > div")).hasSize(4);
        assertThat(shelf.select("main").text())
                .contains("Baked on day 4.")
                .endsWith("Cost of a party Guests Total: 40");
    }

    @Test
    void wordFilesComeBackWithTheSameBlocksListsLinksAndIds() throws IOException {
        for (ImportReport.Page page : site.report().pages().stream()
                .filter(page -> page.words().kept() > 0)
                .toList()) {
            assertThat(Outline.of(site.out().resolve(page.files().get(2) + ".html")))
                    .as(page.path())
                    .containsExactlyElementsOf(
                            Outline.of(site.out().resolve(page.files().get(0))));
        }
        assertThat(notation.select("a:contains(the steps)").attr("href")).isEqualTo("#steps-to-follow");
        assertThat(site.read("docx/nav.docx.html").select("main > div")).hasSize(3);
    }

    @Test
    void metadataArrivesInTheHeadFromHtmlAndFromWord() throws IOException {
        for (String name : List.of("html/index.html", "docx/index.docx.html")) {
            Document page = site.read(name);
            JsonNode data = Json.MAPPER.readTree(
                    page.expectFirst("script[type=application/ld+json]").data());

            assertThat(page.expectFirst("html").attr("lang")).isEqualTo("en-GB");
            assertThat(page.select("link[rel=canonical]").attr("href")).matches("https?://[^/]+/");
            assertThat(page.select("link[hreflang=ar]").attr("href")).matches("https?://[^/]+/arabic");
            assertThat(page.select("link[hreflang=de-CH]").attr("href")).isEqualTo("https://other.example/de/");
            assertThat(page.select("meta[name=keywords], meta[property=article:tag]")
                            .eachAttr("content"))
                    .containsExactly("rye, spelt", "Bread", "Cake");
            assertThat(data.findValuesAsText("@type")).containsExactly("Bakery", "WebSite");
            assertThat(data.get(0).get("name").asText()).isEqualTo("Mill <Lane> & Sons </b>");
            assertThat(data.get(0).get("identifier").asText()).isEqualTo("id:shop:7");
            assertThat(data.get(0).get("description").asText())
                    .contains("*stars*, a \"quote\"")
                    .endsWith("on and on.");
        }
        assertThat(site.notes("/", "metadata")).singleElement().asString().contains("broken");
    }

    @Test
    void aRightToLeftPageStaysSo() throws IOException {
        assertThat(site.read("html/arabic.html").expectFirst("html").attr("dir"))
                .isEqualTo("rtl");
        assertThat(site.notes("/arabic", "direction")).hasSize(1);
        try (ZipFile word = new ZipFile(site.out().resolve("docx/arabic.docx").toFile())) {
            assertThat(word.getInputStream(word.getEntry("word/document.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("<w:bidi/>", "<w:rtl/>");
        }
    }

    @Test
    void daSourceNamesNoRefusedFileAndKeepsLinksAndEmptySections() {
        assertThat(site.read("da/files.html").select("img").eachAttr("src"))
                .hasSize(2)
                .allMatch(source -> source.matches("\\./media/.*\\.(png|jpg|svg)"));
        assertThat(site.notes("/files", "da-picture"))
                .singleElement()
                .asString()
                .contains("scripted-", "smile-", "--media-url");
        assertThat(site.read("da/notation.html").select("a[href=/shelf]").stream()
                        .map(link -> link.select("img").size() + link.text()))
                .containsExactly("1", "0the shop");
        assertThat(site.read("da/nav.html").select("main > div"))
                .hasSize(3)
                .allMatch(section -> section.childNodeSize() > 0);
    }

    @Test
    void filesAreOfKindsAndNamesThatEdsServes() {
        Document files = site.read("html/files.html");

        assertThat(files.select("main a").eachAttr("href"))
                .map(href -> href.replaceFirst("^https?://[^/]+", "old:").replace("smile.jpg", "smile.png"))
                .containsExactly(
                        "/docs/index-pdf.pdf",
                        "/really-png.png",
                        "/smile.png",
                        "old:/no.pdf",
                        "old:/long.mp4",
                        "old:/dense.mp4",
                        "/chart.svg",
                        "/short.mp4");
        assertThat(String.join(" ", site.notes("/files", "linked-file")))
                .contains("not those of a PDF", "121 s", "301 KiB");
        assertThat(site.text("html/chart.svg")).startsWith("<?xml ").doesNotContain("width=\"60\"", "width=\"300\"");
        assertThat(site.text("html/" + files.expectFirst("img[alt=Scripted]").attr("src")))
                .startsWith("<?xml ")
                .doesNotContain("onload");
    }

    @Test
    void aFormsSheetAvoidsWhatTheBlockGetsWrong() {
        List<String> links = site.read("html/forms.html").select(".form a").eachAttr("href");

        assertThat(links).containsExactly("/forms/forms.json", "/forms/forms-receiver");
        assertThat(JsonFiles.tree(site.out().resolve("html" + links.get(0))).get("data"))
                .map(row -> Stream.of("type", "field", "label", "required", "placeholder", "options")
                        .map(column -> row.get(column).asText())
                        .collect(Collectors.joining("|")))
                .containsExactly(
                        "checkbox|loaf|Loaves|||Rye, Spelt",
                        "select|day|Day|||Mon\u2060: early, Tue: late",
                        "select|size|Size|||Large, Small",
                        "select|pay|Оплата||—|Картой, Наличными",
                        "checkbox|extra|Добавки|||Мак",
                        "checkbox|extra-2||||Тмин",
                        "checkbox|terms||true||I agree",
                        "range|crustlevel||||",
                        "submit|send|Send|||");
    }

    private static List<String> order(Document page, String selector) {
        return page.select(selector).stream()
                .map(element -> element.nameIs("img") ? element.attr("src").replaceAll(".*/|-.*", "") : element.text())
                .toList();
    }
}
