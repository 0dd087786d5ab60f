package io.sitelift.internal.start.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListLimitsTest {
    private static final String SITE = "https://www.example.com/";

    @TempDir
    Path folder;

    @Test
    void aPageThatIsWrittenInSeveralWaysIsListedOnce() {
        Path file = folder.resolve("pages.csv");
        AtomicFiles.write(
                file,
                "url,slug,template\n/about,us,\n/about/,us,article\n/about/index.html,,\n/about?x=1,,\n/#/about,,\n/,,");
        List<String> warnings = new ArrayList<>();

        assertThat(PageList.read(file, SITE, warnings::add))
                .containsExactly(
                        new ListedPage(
                                SITE + "about", "us", "article", List.of(SITE + "about/", SITE + "about/index.html")),
                        ListedPage.at(SITE + "about?x=1"),
                        ListedPage.at(SITE + "#/about"),
                        ListedPage.at(SITE));
        assertThat(warnings).singleElement().asString().contains("/about/", "listed once");
    }

    @Property(tries = 200, seed = "12")
    void mergingLosesNoAddressAndLeavesNoTwins(
            @ForAll @Size(max = 12) List<@Chars({'a', '/', '?', '#'}) @StringLength(max = 4) String> paths) {
        List<String> urls = paths.stream().map(path -> SITE + path).distinct().toList();

        List<ListedPage> merged =
                ListedPage.merged(urls.stream().map(ListedPage::at).toList());

        assertThat(merged.stream().flatMap(page -> Stream.concat(Stream.of(page.url()), page.alsoAt().stream())))
                .containsExactlyInAnyOrderElementsOf(urls);
        assertThat(merged).map(page -> Url.of(page.url()).pageKey()).doesNotHaveDuplicates();
    }

    @Test
    void aListPastTheLimitIsRefusedInEveryFormat() throws IOException {
        int rows = ListSize.MOST_ROWS + 100;
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(bytes("<sheetData>" + "<row><c><v>1</v></c></row>".repeat(rows) + "</sheetData>"));
        }

        for (byte[] list : List.of(
                bytes("/a\n".repeat(rows)),
                bytes("<urlset>" + "<url><loc>/a</loc></url>".repeat(rows) + "</urlset>"),
                workbook.toByteArray())) {
            Path file = Files.write(folder.resolve("pages"), list);

            assertThatThrownBy(() -> PageList.read(file, SITE, warning -> {}))
                    .isInstanceOf(SiteliftException.class)
                    .hasMessageContainingAll("200,000", "Split it");
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
