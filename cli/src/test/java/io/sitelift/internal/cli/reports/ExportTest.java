package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final String FORMULA = "=HYPERLINK(\"http://example.com\",\"x\")";

    @TempDir
    Path folder;

    private Results results;
    private Path exports;
    private Path workbook;

    @BeforeEach
    void makeProject() {
        results = Results.shop(folder.resolve("acme"))
                .page("/odd", FORMULA, "odd", List.of(), "heading")
                .save();
        results.run("map-to-eds", "--suggest");
        exports = folder.resolve("acme/exports");
        workbook = exports.resolve("acme.xlsx");
    }

    @Test
    void theTablesAreInTheWorkbookAndInCsvAndTextStaysText() throws IOException {
        results.run("export", "--format", "XLSX,csv");

        assertThat(Files.readAllLines(exports.resolve("mapping.csv")).get(1))
                .startsWith("card,with-image,cards,direct,suggested,3,2,");
        assertThat(Files.readAllLines(exports.resolve("inventory.csv")).get(1))
                .startsWith("card,with-image,composite,");
        assertThat(exports.resolve("page-matrix.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("State,card,", "home,Home | Acme,https://example.com/,landing,done,2,", "odd,\"'=HYPERLINK(");
        try (XSSFWorkbook book = open()) {
            assertThat(book)
                    .extracting(Sheet::getSheetName)
                    .containsExactly("Inventory", "Page matrix", "Mapping", "Estimate", "Rates");
            Row odd = row(book.getSheet("Page matrix"), "odd");
            assertThat(odd.getCell(1).getCellType()).isEqualTo(CellType.STRING);
            assertThat(odd.getCell(1).getStringCellValue()).isEqualTo(FORMULA);
        }
    }

    @Test
    void theEstimateFollowsTheRatesAndAnEditedWorkbookIsKept() throws IOException {
        results.run("export", "--format", "xlsx");
        try (XSSFWorkbook book = open();
                OutputStream out = Files.newOutputStream(workbook)) {
            Row gap = row(book.getSheet("Estimate"), "pricing (custom)");
            Row total = row(book.getSheet("Estimate"), "Total");
            double hours = total.getCell(8).getNumericCellValue();
            // One new block of 24 hours, and two instances of three minutes.
            assertThat(gap.getCell(9).getNumericCellValue()).isEqualTo(2410);

            row(book.getSheet("Rates"), "gap").getCell(1).setCellValue(44);
            row(book.getSheet("Rates"), "Price of an hour").getCell(1).setCellValue(10);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();

            assertThat(gap.getCell(9).getNumericCellValue()).isEqualTo(441);
            assertThat(Math.round(total.getCell(8).getNumericCellValue() - hours))
                    .isEqualTo(23);
            book.write(out);
        }
        byte[] edited = Files.readAllBytes(workbook);

        assertThat(results.run("export", "--format", "xlsx").err()).contains("was edited", "--force");
        assertThat(workbook).hasBinaryContent(edited);
        results.run("export", "--format", "xlsx", "--force");
        assertThat(Files.readAllBytes(workbook)).isNotEqualTo(edited);
    }

    @Test
    @Tag("browser")
    void theZipHasAllThatItsReportsLinkToAndNoRecordCredentialOrLocalPath() throws IOException {
        results.project.updateConfig(config -> config.withObjectProperty("authentication")
                .putObject("credentials")
                .put("password", "opensesame"));
        Results.picture(results.review("home").resolveSibling("record/screenshot.png"), 10);

        AtomicFiles.write(results.project.importReport(), "<!doctype html><title>Import</title>");
        results.run("export");

        try (FileSystem zip = FileSystems.newFileSystem(exports.resolve("acme-reports.zip"));
                Stream<Path> walk = Files.walk(zip.getPath("/"))) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertThat(files)
                    .map(Path::toString)
                    .allMatch(name ->
                            name.startsWith("/acme-reports/") && !name.contains("record") && !name.endsWith(".json"))
                    .contains(
                            "/acme-reports/acme.xlsx",
                            "/acme-reports/2-eds-mapping/eds-authoring-guide.md",
                            "/acme-reports/3-eds-content/import-report.html");
            assertThat(files)
                    .filteredOn(file -> file.toString().endsWith(".pdf"))
                    .hasSize(4)
                    .allSatisfy(pdf -> assertThat(pdf)
                            .content(StandardCharsets.ISO_8859_1)
                            .startsWith("%PDF")
                            .contains("/Image"));
            for (Path file : files) {
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                assertThat(text).as(file.toString()).doesNotContain("opensesame", folder.toString());
                for (Element link : Jsoup.parse(file.toString().endsWith(".html") ? text : "")
                        .select("a[href], img[src]")) {
                    String target = (link.attr("href") + link.attr("src")).replaceFirst("^\\w+:.*|[?#].*", "");
                    assertThat(file.resolveSibling(target).normalize()).exists();
                }
            }
        }
    }

    private XSSFWorkbook open() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(workbook)));
    }

    private static Row row(Sheet sheet, String first) {
        return IntStream.rangeClosed(0, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .filter(row -> row != null && String.valueOf(row.getCell(0)).equals(first))
                .findFirst()
                .orElseThrow();
    }
}
