package io.sitelift.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.inventory.InventoryReports;
import io.sitelift.internal.inventory.MadeUpSite;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.survey.Survey;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientZipTest {
    @TempDir
    Path folder;

    private MadeUpSite site;

    @BeforeEach
    void makeProject() {
        site = new MadeUpSite(folder.resolve("acme"));
    }

    @Test
    void pagesOfEitherKindFitTheirShareAndEveryPictureIsThere() throws IOException {
        Path full = site.page("/", "Home", "card", "banner", "heading").file(PageFolder.CLEAN_PICTURE);
        Path lean = site.leanPage("/shop", "record/page-1.jpg", "card", "form", "table")
                .file("record/page-1.jpg");
        MadeUpSite.picture(full, 3);
        MadeUpSite.picture(lean, 3);

        Path zip = export();

        assertThat(List.of(Files.size(full), Files.size(lean))).allMatch(size -> size > 1_000_000);
        assertThat(Files.size(zip)).isLessThan(2 * 800_000);
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            Path report = files.getPath("acme-reports/1-site-inventory/component-inventory.html");
            List<String> shown =
                    Jsoup.parse(Files.readString(report)).select("img").eachAttr("src");
            assertThat(shown).containsOnly("pages/home/01_clean.jpg", "pages/shop/page-1.jpg");
            assertThat(shown)
                    .allSatisfy(name -> assertThat(report.resolveSibling(name)).exists());
        }
    }

    @Test
    void picturesShrinkFurtherWhereTheReportsTakeMoreThanWasGuessed() throws IOException {
        MadeUpSite.picture(site.page("/", "Home", "card", "banner").file(PageFolder.CLEAN_PICTURE), 2);
        byte[] bulk = new byte[450_000];
        new Random(2).nextBytes(bulk);
        AtomicFiles.write(site.project.importReport(), bulk);

        assertThat(Files.size(export())).isBetween((long) bulk.length, 800_000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {100_000, 700_000})
    void theDesignReportKeepsItsPicturesOnlyWhereTheyFit(int pictureBytes) throws IOException {
        site.page("/", "Home", "card");
        byte[] picture = new byte[pictureBytes];
        new Random(2).nextBytes(picture);
        AtomicFiles.write(site.project.designFolder().resolve("pictures/page-home.jpg"), picture);
        AtomicFiles.write(
                site.project.designReport(),
                "<p id=\"no-pictures\" hidden></p><!--picture--><img src=pictures/page-home.jpg><!--/picture-->");
        boolean fits = pictureBytes < 500_000;

        Path zip = export();

        assertThat(Files.size(zip)).isLessThan(800_000);
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            Path report = files.getPath("acme-reports/4-eds-design/design-report.html");
            assertThat(Files.exists(report.resolveSibling("pictures/page-home.jpg")))
                    .isEqualTo(fits);
            assertThat(Jsoup.parse(Files.readString(report)).select("img, [hidden]"))
                    .hasSize(fits ? 2 : 0);
        }
        assertThat(site.warnings.toString().contains("without its pictures")).isEqualTo(!fits);
    }

    @Test
    void aFileThatIsNoPictureIsNamedAndStaysOut() throws IOException {
        AtomicFiles.write(site.leanPage("/", "record/record.json", "card").file("record/record.json"), "{}");

        try (ZipFile zip = new ZipFile(export().toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).isNotEmpty().allMatch(name -> name.endsWith(".html"));
        }
        assertThat(site.warnings).singleElement().asString().contains("record.json", "left out");
    }

    @Test
    void whatIsPrintedHasOnlyThePartsOfAPictureThatItShows() throws IOException {
        MadeUpSite.picture(
                site.leanPage("/", "record/page-1.jpg", "card", "form").file("record/page-1.jpg"), 2);

        try (ClientEdition edition = ClientEdition.toPrint(site.project)) {
            InventoryReports.write(Survey.of(site.project), edition);

            List<Rect> sizes = edition.files().values().stream()
                    .filter(file -> file.toString().endsWith(".jpg"))
                    .map(file -> Bitmap.read(file).bounds())
                    .toList();
            assertThat(sizes)
                    .map(size -> size.width() + "x" + size.height())
                    .containsExactlyInAnyOrder("726x303", "726x303", "400x250");
        }
    }

    private Path export() {
        Survey survey = Survey.of(site.project);
        Export.Writers writers = new Export.Writers(edition -> InventoryReports.write(survey, edition), edition -> {});
        return Export.run(survey, writers, Set.of(Export.Form.ZIP), folder.resolve("out"), false)
                .written()
                .get(0);
    }
}
