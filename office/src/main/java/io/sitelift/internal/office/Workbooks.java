package io.sitelift.internal.office;

import io.sitelift.internal.error.SiteliftException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;

/** Reads Excel files. */
public final class Workbooks {
    private static final Pattern LINK_FORMULA = Pattern.compile("(?i)^HYPERLINK\\(\"(https?://[^\"]+)\"\\s*[,)]");

    private Workbooks() {}

    /** Whether the bytes start as a zip or an old Office file does. */
    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 4
                && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3)
                        || (bytes[0] == (byte) 0xd0 && bytes[1] == (byte) 0xcf));
    }

    /** The visible sheets. A cell that shows words and links to a web page gives the page's address. */
    public static List<Grid> read(byte[] bytes, String source) {
        DataFormatter formatter = new DataFormatter(Locale.ROOT);
        formatter.setUseCachedValuesForFormulaCells(true);
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
            return IntStream.range(0, workbook.getNumberOfSheets())
                    .filter(index -> !workbook.isSheetHidden(index) && !workbook.isSheetVeryHidden(index))
                    .mapToObj(index -> grid(workbook.getSheetAt(index), formatter))
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw SiteliftException.badInput(
                    source
                            + " is not an Excel workbook, is damaged or has a password. Save it as .xlsx without one, or as CSV.",
                    e);
        }
    }

    private static Grid grid(Sheet sheet, DataFormatter formatter) {
        // Asking each cell for its link would search all of the sheet's links each time.
        Map<String, String> links = new HashMap<>();
        for (Hyperlink link : sheet.getHyperlinkList()) {
            if (String.valueOf(link.getAddress()).matches("(?i)https?://.*")) {
                links.put(link.getFirstRow() + ":" + link.getFirstColumn(), link.getAddress());
            }
        }
        List<Grid.Row> rows = new ArrayList<>();
        for (Row row : sheet) {
            rows.add(new Grid.Row(
                    row.getRowNum() + 1L,
                    IntStream.range(0, row.getLastCellNum())
                            .mapToObj(column ->
                                    text(row.getCell(column), formatter, links.get(row.getRowNum() + ":" + column)))
                            .toList()));
        }
        return new Grid(sheet.getSheetName(), rows);
    }

    private static String text(@Nullable Cell cell, DataFormatter formatter, @Nullable String link) {
        if (cell == null) {
            return "";
        }
        Matcher formula = LINK_FORMULA.matcher(cell.getCellType() == CellType.FORMULA ? cell.getCellFormula() : "");
        if (formula.find()) {
            return formula.group(1);
        }
        String shown = formatter.formatCellValue(cell);
        // Excel keeps the old link when a person retypes an address.
        return link == null || shown.matches("(?is)\\s*(https?://|/).*") ? shown : link;
    }
}
