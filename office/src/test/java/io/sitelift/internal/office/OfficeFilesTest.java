package io.sitelift.internal.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class OfficeFilesTest {
    private static final List<String> PIECES = List.of("_", "x", "_x", "0041", "005F", "_x0041_", "_x005F_", "é");

    @Test
    void textThatLooksLikeASpreadsheetsEscapeComesBackAsItWas() throws IOException {
        Random random = new Random(12);
        List<String> texts = new ArrayList<>(List.of("_x0041_", "_x0041_x0042_"));
        while (texts.size() < 300) {
            texts.add(random.ints(6, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining()));
        }
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Sheet sheet = workbook.createSheet();
            for (int i = 0; i < texts.size(); i++) {
                sheet.createRow(i).createCell(0).setCellValue(OfficeFiles.cellText(texts.get(i)));
            }

            assertThat(Workbooks.read(OfficeFiles.bytes(workbook), "a test")
                            .get(0)
                            .rows())
                    .map(row -> row.cell(0))
                    .isEqualTo(texts);
        }
    }
}
