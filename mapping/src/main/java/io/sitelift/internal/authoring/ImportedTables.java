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
        for (List<Flow> section : content.sections().subList(0, last + 1)) {
            if (!tables.isEmpty()) {
                tables.add(new BlockTable(null, List.of(List.of(BlockTable.Cell.of(SECTION_BREAK))), 0));
            }
            tables.addAll(tables(section));
        }
        content.sheets().forEach(sheet -> tables.add(table(sheet)));
        return tables;
    }

    private static List<BlockTable> tables(List<Flow> section) {
        List<BlockTable> tables = new ArrayList<>();
        List<Flow> loose = new ArrayList<>();
        for (Flow flow : section) {
            if (flow instanceof Flow.EdsBlock block) {
                tables.addAll(defaultContent(loose));
                loose.clear();
                tables.add(table(block));
            } else {
                loose.add(flow);
            }
        }
        tables.addAll(defaultContent(loose));
        return tables;
    }

    private static List<BlockTable> defaultContent(List<Flow> flows) {
        return flows.isEmpty() ? List.of() : List.of(new BlockTable(null, List.of(List.of(cell(flows))), 0));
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
