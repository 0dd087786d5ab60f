package io.sitelift.internal.export;

import io.sitelift.internal.office.OfficeFiles;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Lays out a workbook's sheets in one design. Text is only ever stored as text. */
final class Sheets {
    private static final int WIDEST_CHARACTERS = 60;
    private static final int NOTE_LINE_CHARACTERS = 140;
    private static final int MOST_LINES = 12;
    private static final int WIDTH_UNITS = 256;

    final CellStyle plain;
    final CellStyle hours;
    final CellStyle money;
    final CellStyle input;
    final CellStyle total;
    private final CellStyle head;
    private final XSSFWorkbook workbook;

    Sheets(XSSFWorkbook workbook) {
        this.workbook = workbook;
        plain = style("General");
        hours = style("#,##0.0");
        money = style("#,##0");
        input = filled(style("General"), "fff4cc");
        total = bold(style("#,##0"), IndexedColors.BLACK);
        total.setBorderTop(BorderStyle.THIN);
        head = bold(filled(style("General"), "1c2b3a"), IndexedColors.WHITE);
    }

    /** A sheet with the table at its top, under a header that stays in view. */
    Sheet add(SheetContent table) {
        Sheet sheet = workbook.createSheet(table.name());
        header(sheet, 0, table.header());
        table.rows().forEach(values -> row(sheet, sheet.getLastRowNum() + 1, values));
        for (int column = 0; column < table.header().size(); column++) {
            int index = column;
            int longest = table.rows().stream()
                    .filter(row -> index < row.size())
                    .mapToInt(row -> row.get(index).toString().length())
                    .max()
                    .orElse(0);
            int characters = Math.max(longest, table.header().get(column).length() + 2) + 2;
            sheet.setColumnWidth(column, Math.min(WIDEST_CHARACTERS, characters) * WIDTH_UNITS);
        }
        sheet.createFreezePane(1, 1);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    void addFiltered(SheetContent table) {
        add(table)
                .setAutoFilter(new CellRangeAddress(
                        0, table.rows().size(), 0, table.header().size() - 1));
    }

    void header(Sheet sheet, int index, List<String> names) {
        row(sheet, index, List.copyOf(names)).forEach(cell -> cell.setCellStyle(head));
    }

    /** Zeros stay empty, so that a matrix shows where its counts are. */
    Row row(Sheet sheet, int index, List<Object> values) {
        Row row = sheet.createRow(index);
        int longest = values.stream()
                .mapToInt(value -> value.toString().length())
                .max()
                .orElse(0);
        if (longest > WIDEST_CHARACTERS) {
            fit(row, longest, WIDEST_CHARACTERS);
        }
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Number number && number.doubleValue() != 0) {
                cell(row, column, plain).setCellValue(number.doubleValue());
            } else if (value instanceof String text && !text.isEmpty()) {
                cell(row, column, plain).setCellValue(OfficeFiles.cellText(text));
            }
        }
        return row;
    }

    /** A sentence across the sheet's columns. */
    void note(Sheet sheet, int index, String text) {
        Row row = row(sheet, index, List.of(text));
        sheet.addMergedRegion(
                new CellRangeAddress(index, index, 0, sheet.getRow(0).getLastCellNum() - 1));
        fit(row, text.length(), NOTE_LINE_CHARACTERS);
    }

    /** Not every viewer lets a row grow with its text, and none does for merged cells. */
    private static void fit(Row row, int characters, int perLine) {
        int lines = Math.min(MOST_LINES, 1 + characters / perLine);
        row.setHeightInPoints(row.getSheet().getDefaultRowHeightInPoints() * lines);
    }

    static Cell cell(Row row, int column, CellStyle style) {
        Cell cell = row.createCell(column);
        cell.setCellStyle(style);
        return cell;
    }

    private XSSFCellStyle style(String format) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.LEFT);
        return style;
    }

    private static XSSFCellStyle filled(XSSFCellStyle style, String colour) {
        style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(colour)));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private XSSFCellStyle bold(XSSFCellStyle style, IndexedColors colour) {
        Font font = workbook.createFont();
        font.setBold(true);
        font.setColor(colour.getIndex());
        style.setFont(font);
        return style;
    }
}
