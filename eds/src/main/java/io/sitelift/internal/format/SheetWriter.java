package io.sitelift.internal.format;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.office.OfficeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a sheet as EDS delivers it, or as an Excel file. */
public final class SheetWriter {

    private static final int COLUMN_CHARACTERS = 28;

    private SheetWriter() {}

    public static String json(Sheet sheet) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        json.put("total", sheet.rows().size())
                .put("offset", 0)
                .put("limit", sheet.rows().size());
        ArrayNode data = json.putArray("data");
        for (List<String> values : sheet.rows()) {
            ObjectNode row = data.addObject();
            IntStream.range(0, values.size())
                    .forEach(i -> row.put(sheet.columns().get(i), values.get(i)));
        }
        return Json.pretty(json.put(":type", "sheet"));
    }

    /** Every cell is text, so that nothing from a page becomes a formula. */
    public static byte[] excel(Sheet sheet) {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFSheet table = workbook.createSheet("Sheet1");
            table.setDefaultColumnWidth(COLUMN_CHARACTERS);
            fill(table.createRow(0), sheet.columns());
            sheet.rows().forEach(values -> fill(table.createRow(table.getLastRowNum() + 1), values));
            return OfficeFiles.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Row row, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            row.createCell(i).setCellValue(OfficeFiles.cellText(values.get(i)));
        }
    }
}
