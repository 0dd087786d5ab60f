package io.sitelift.internal.start.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageListTest {
    private static final String SITE = "https://www.example.com/";
    private static final String SITEMAP = """
            <?xml version="1.0"?>
            <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:image="i">
              <url><loc> https://www.example.com/café </loc><image:image><image:loc>https://www.example.com/a.jpg</image:loc></image:image></url>
              <url><loc><![CDATA[https://www.example.com/a,b]]></loc></url>
            </urlset>""";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aListReadsTheSameInEveryUsualEncoding(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + "# first pages\r\n/café\r\n\r\n  about.html  # who we are\r\nexample.com/shop\r\n/café\r\n";

        assertThat(read(text.getBytes(Charset.forName(charset))))
                .extracting(ListedPage::url)
                .containsExactly(SITE + "café", SITE + "about.html", "https://example.com/shop");
        assertThat(warnings).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/café\n/a,b",
                "Pages to move\n\n/café\n/a,b\n",
                "Relaunch\n/café\n/a,b\n",
                "URL\r/café\r\"/a,b\"\r",
                "Title,Url\nHome,/café\nOther,\"/a,b\"\n",
                "sep=;\nNr;Adresse\n1;/café\n;\n2;/a,b\n",
                "Audit of https://www.example.com/\t\n\nName\t PAGE URL \nHome\t/café\nOther\t/a,b\n",
                "Export;\nhttps://www.example.com/;\nurl;title\n/café;\"two\nlines\"\n/a,b;x\n",
                "Nom|Où\nAccueil|/café\nAutre|/a,b\n",
                "```csv\nurl,slug\n/café,\n\"/a,b\",\n```",
                "/café\tHome\n/a,b\tOther\n",
                "\"Internal - All\"\n\"Address\",\"Content Type\",\"Status Code\",\"Redirect URL\"\n/café,text/html; charset=UTF-8,200,\n"
                        + "/a.png,image/png,200,\n/old,text/html,301,/café\n\"/a,b\",text/html,200,\n",
                SITEMAP
            })
    void everyFormGivesThePagesOfACleanList(String text) throws IOException {
        assertThat(read(text)).containsExactly(ListedPage.at(SITE + "café"), ListedPage.at(SITE + "a,b"));
    }

    @Test
    void aPackedSitemapIsRead() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(SITEMAP.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(read(packed.toByteArray())).isEqualTo(read(SITEMAP));
    }

    @Test
    void slugsAndTemplatesAreTakenFromTheirColumns() throws IOException {
        assertThat(read("Template;Slug;URL\nlanding;Start;/\n;/About us/;about\narticle;;/news\n"))
                .containsExactly(
                        new ListedPage(SITE, "Start", "landing"),
                        new ListedPage(SITE + "about", "about-us", null),
                        new ListedPage(SITE + "news", null, "article"));
    }

    @Test
    void aWorkbookIsReadBelowItsTitleWithItsLinks() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Read me");
            Sheet sheet = workbook.createSheet("Pages");
            sheet.createRow(0).createCell(0).setCellValue("Pages to move");
            Row header = sheet.createRow(2);
            header.createCell(1).setCellValue("URL");
            header.createCell(2).setCellValue("Slug");
            Row linked = sheet.createRow(3);
            Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.URL);
            link.setAddress(SITE + "about");
            linked.createCell(1).setHyperlink(link);
            linked.getCell(1).setCellValue("About us");
            linked.createCell(2).setCellValue(2024);
            sheet.createRow(4).createCell(1).setCellFormula("HYPERLINK(\"" + SITE + "shop\",\"Shop\")");
            workbook.write(saved);
        }

        assertThat(read(saved.toByteArray()))
                .containsExactly(new ListedPage(SITE + "about", "2024", null), ListedPage.at(SITE + "shop"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "/a¶ftp://example.com/b~line 2: \"ftp://example.com/b\" is not a web address",
                "From,To¶/a,/b~several columns hold addresses (From, To)",
                "url,slug¶/a,x¶/b,X~line 3: the slug \"X\" is another page's",
                "<sitemapindex><sitemap><loc>/a.xml</loc></sitemap></sitemapindex>~is an index of sitemaps",
                "<html><a href=/a>a</a></html>~is markup, but no sitemap",
                "[\"/a\"]~is not a list of pages",
                "url,slug¶~lists no page"
            })
    void anAmbiguousOrWrongFileIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('¶', '\n')))
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining(cause);
    }

    @Property(tries = 500, seed = "1")
    void anyTextGivesWholeAddressesOrAClearRefusal(
            @ForAll @Chars({'u', '/', ',', ';', '\t', '"', '\n', ' ', '#', '.'}) String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile("pages", ".csv"), text.replace("u", "url"));
        try {
            assertThat(PageList.read(file, SITE, warning -> {}))
                    .isNotEmpty()
                    .allMatch(page -> page.url().startsWith("https://"));
        } catch (SiteliftException refusal) {
            assertThat(refusal).hasMessageStartingWith(file.toString());
        } finally {
            Files.delete(file);
        }
    }

    private List<ListedPage> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private List<ListedPage> read(byte[] bytes) throws IOException {
        return PageList.read(Files.write(folder.resolve("pages"), bytes), SITE, warnings::add);
    }
}
