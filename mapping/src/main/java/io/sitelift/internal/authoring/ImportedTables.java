package io.sitelift.internal.authoring;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Sheet;
import java.util.ArrayList;
import java.util.List;

/** Shortens imported content to the tables that the guide shows. */
public final class ImportedTables {
    private static final String SHEET_CAPTION = "The spreadsheet starts from the original's fields:";
    private static final String SECTION_BREAK = "---";
    private static final int MOST_ROWS = 4;
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_FORM_FIELDS = 10;

    private ImportedTables() {}

    public static List<BlockTable> of(ImportedExamples.Content content) {
        List<BlockTable> tables = new ArrayList<>();
        // The nav's sections are known by their position, so an empty one counts unless it comes last.
        int last = content.sections().stream().map(List::isEmpty).toList().lastIndexOf(false);
        for (int i = 0; i <= last; i++) {
            if (i > 0) {
                addText(BlockTable.Cell.of(SECTION_BREAK), tables);
            }
            List<Flow> loose = new ArrayList<>();
            for (Flow flow : content.sections().get(i)) {
                if (flow instanceof Flow.EdsBlock block) {
                    addText(cell(loose), tables);
                    loose.clear();
                    tables.add(table(block));
                } else {
                    loose.add(flow);
                }
            }
            addText(cell(loose), tables);
        }
        content.sheets().forEach(sheet -> tables.add(table(sheet)));
        return tables;
    }

    /** Default content that follows other default content shares its box. */
    private static void addText(BlockTable.Cell text, List<BlockTable> tables) {
        if (text.pieces().isEmpty()) {
            return;
        }
        boolean goesOn = !tables.isEmpty() && tables.get(tables.size() - 1).name() == null;
        List<List<BlockTable.Cell>> rows =
                new ArrayList<>(goesOn ? tables.remove(tables.size() - 1).rows() : List.of());
        rows.add(List.of(text));
        tables.add(new BlockTable(null, rows, 0));
    }

    private static BlockTable table(Flow.EdsBlock block) {
        List<List<BlockTable.Cell>> rows = new ArrayList<>();
        for (List<Cell> row : block.rows().stream().limit(MOST_ROWS).toList()) {
            List<BlockTable.Cell> cells = new ArrayList<>();
            row.stream().limit(MOST_COLUMNS).forEach(cell -> cells.add(cell(cell.content())));
            if (row.size() > cells.size()) {
                cells.add(new BlockTable.Cell(List.of(FlowPieces.more(row.size() - cells.size(), "more cell"))));
            }
            rows.add(cells);
        }
        return new BlockTable(block.title(), rows, block.rows().size() - rows.size());
    }

    /** A column that no row fills is left out. */
    private static BlockTable table(Sheet sheet) {
        List<List<String>> shown = sheet.rows().stream().limit(MOST_FORM_FIELDS).toList();
        List<Integer> filled = new ArrayList<>();
        for (int column = 0; column < sheet.columns().size(); column++) {
            int at = column;
            if (shown.stream().anyMatch(row -> !row.get(at).isBlank())) {
                filled.add(at);
            }
        }
        List<List<BlockTable.Cell>> rows = new ArrayList<>(List.of(row(sheet.columns(), filled)));
        shown.forEach(row -> rows.add(row(row, filled)));
        return new BlockTable(null, rows, sheet.rows().size() - shown.size(), SHEET_CAPTION);
    }

    private static List<BlockTable.Cell> row(List<String> values, List<Integer> columns) {
        return columns.stream()
                .map(column -> BlockTable.Cell.of(values.get(column)))
                .toList();
    }

    private static BlockTable.Cell cell(List<Flow> flows) {
        return new BlockTable.Cell(FlowPieces.of(flows));
    }
}
