package io.sitelift.internal.export;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.office.OfficeFiles;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.Coverage;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** The workbook: the tables, and an estimate whose formulas read a sheet of rates. */
final class SiteWorkbook {
    private static final Rates RATES = Json.resource(SiteWorkbook.class, "rates.json", Rates.class);
    private static final String WORK_RATES = "WorkRates";
    private static final int FIRST_FORMULA = 6;

    private final XSSFWorkbook workbook;
    private final Sheets sheets;

    private SiteWorkbook(XSSFWorkbook workbook) {
        this.workbook = workbook;
        sheets = new Sheets(workbook);
    }

    /** The values that the sheet of rates starts with. */
    record Rates(List<WorkRate> work, List<General> general) {}

    /** The hours for a block with one variant, and for each further one. */
    record WorkRate(BlockWork.Kind kind, double hours, double variantHours, String meaning) {}

    /** {@code name} is the cell's in formulas. The one without a value is worked out from the sample. */
    record General(String name, String label, @Nullable Double value, String meaning) {}

    static byte[] of(Survey survey, Mappings mappings, List<SheetContent> tables) {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            SiteWorkbook writer = new SiteWorkbook(workbook);
            tables.forEach(writer.sheets::addFiltered);
            List<BlockWork> blocks = BlockWork.of(survey, mappings);
            Sheet estimate = writer.estimate(blocks);
            writer.rates(survey);
            writer.formulas(estimate, blocks.size());
            writer.caveats(estimate, survey, Coverage.of(survey, mappings));
            // Viewers that calculate nothing show the values stored with the formulas.
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            return OfficeFiles.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Sheet estimate(List<BlockWork> blocks) {
        return sheets.add(new SheetContent(
                "Estimate",
                List.of(
                        "Block",
                        "Work",
                        "Stands for",
                        "Variants",
                        "Instances",
                        "Pages",
                        "Build hours",
                        "Content hours",
                        "Total hours",
                        "Total cost",
                        "Decision",
                        "To copy"),
                blocks.stream()
                        .map(work -> List.<Object>of(
                                work.block(),
                                work.kind().label(),
                                String.join(", ", work.serves()),
                                work.serves().size(),
                                work.instances(),
                                work.pages(),
                                "",
                                "",
                                "",
                                "",
                                work.decision(),
                                work.toCopy() ? "yes" : ""))
                        .toList()));
    }

    private void caveats(Sheet sheet, Survey survey, Coverage coverage) {
        Row total = sheet.getRow(sheet.getLastRowNum());
        if (survey.mayHaveMorePages()) {
            total.getCell(1).setCellValue("at least");
        }
        if (!coverage.suggested().isEmpty()) {
            total.getCell(2).setCellValue("with unconfirmed mappings");
        }
        int index = total.getRowNum() + 2;
        for (String caveat : Caveats.of(survey, coverage)) {
            sheets.note(sheet, index++, caveat);
        }
    }

    private void rates(Survey survey) {
        double siteFactor = (double) survey.pagesFound()
                / Math.max(1, survey.pages(PageSummary::analysed).size());
        String bound = survey.mayHaveMorePages()
                ? " It is at least this: the site has at least " + PlainText.count(survey.pagesFound(), "page") + "."
                : "";
        List<List<Object>> rows = new ArrayList<>();
        RATES.work()
                .forEach(rate ->
                        rows.add(List.of(rate.kind().label(), rate.hours(), rate.variantHours(), rate.meaning())));
        rows.add(List.of());
        RATES.general()
                .forEach(rate -> rows.add(List.of(
                        rate.label(),
                        Objects.requireNonNullElse(rate.value(), Math.round(siteFactor * 100) / 100.0),
                        "",
                        rate.meaning() + (rate.value() == null ? bound : ""))));
        Sheet sheet = sheets.add(
                new SheetContent("Rates", List.of("Rate", "Value", "Each further variant", "Meaning"), rows));
        sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.NUMERIC) {
                cell.setCellStyle(sheets.input);
            }
        }));
        int last = RATES.work().size() + 1;
        name(WORK_RATES, "Rates!$A$2:$C$" + last);
        for (int i = 0; i < RATES.general().size(); i++) {
            name(RATES.general().get(i).name(), "Rates!$B$" + (last + 2 + i));
        }
        sheets.row(
                sheet,
                rows.size() + 2,
                List.of(
                        "",
                        "",
                        "",
                        "Change the yellow cells, and the estimate follows. The first six rows are hours for one block. All are starting points, not measurements."));
    }

    private void formulas(Sheet sheet, int blocks) {
        for (int index = 1; index <= blocks; index++) {
            Row row = sheet.getRow(index);
            String n = String.valueOf(index + 1);
            formula(
                    row,
                    0,
                    "VLOOKUP(B#,WorkRates,2,FALSE)+(D#-1)*VLOOKUP(B#,WorkRates,3,FALSE)+IF(L#=\"yes\",CopyHours,0)"
                            .replace("#", n),
                    sheets.hours);
            formula(row, 1, "E#*SiteFactor*MinutesPerInstance/60".replace("#", n), sheets.hours);
            formula(row, 2, "G#+H#".replace("#", n), sheets.hours);
            formula(row, 3, "I#*HourlyRate".replace("#", n), sheets.money);
        }
        Row sum = totalRow(sheet, blocks + 1, "All blocks");
        Row reserve = sheets.row(sheet, blocks + 2, List.of("Contingency"));
        Row total = totalRow(sheet, blocks + 3, "Total");
        for (int column = 0; column < 4; column++) {
            char letter = (char) ('A' + FIRST_FORMULA + column);
            formula(sum, column, "SUM(" + letter + "1:" + letter + (blocks + 1) + ")", sheets.total);
            formula(reserve, column, letter + ((blocks + 2) + "*ContingencyPercent/100"), sheets.money);
            formula(total, column, "SUM(" + letter + (blocks + 2) + ":" + letter + (blocks + 3) + ")", sheets.total);
        }
    }

    private Row totalRow(Sheet sheet, int index, String label) {
        Row row = sheet.createRow(index);
        IntStream.range(0, FIRST_FORMULA).forEach(column -> Sheets.cell(row, column, sheets.total));
        row.getCell(0).setCellValue(label);
        return row;
    }

    private static void formula(Row row, int offset, String formula, CellStyle style) {
        Sheets.cell(row, FIRST_FORMULA + offset, style).setCellFormula(formula);
    }

    private void name(String name, String cells) {
        Name range = workbook.createName();
        range.setNameName(name);
        range.setRefersToFormula(cells);
    }
}
