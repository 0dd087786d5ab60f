package io.sitelift.internal.authoring;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills a mapping's tables from a component's anatomy, where there is no imported content to show. */
public final class GuideExamples {
    static final String SHEET_CAPTION = "The spreadsheet starts from the original's fields:";
    static final int MOST_ROWS = 4;
    static final int MOST_COLUMNS = 6;
    static final int MOST_FORM_FIELDS = 10;
    private static final int LABEL_LENGTH = 50;

    private GuideExamples() {}

    /** A table for each block. Without a component, or where it has nothing for a field, the field's example stands in. */
    public static List<BlockTable> tables(EdsAuthoring authoring, String eds, @Nullable Component component) {
        List<String> blocks = Mapping.blocksIn(authoring.blockName().isBlank() ? eds : authoring.blockName());
        List<BlockTable> tables = new ArrayList<>();
        for (String block : blocks.isEmpty() ? List.of("block") : blocks) {
            boolean first = tables.isEmpty();
            List<EdsAuthoring.Field> fields = authoring.fields().stream()
                    .filter(field -> field.block() == null ? first : block.equalsIgnoreCase(field.block()))
                    .toList();
            EdsAuthoring.Layout layout = block.equalsIgnoreCase(Mapping.DEFAULT_CONTENT)
                    ? EdsAuthoring.Layout.TEXT
                    : first
                            ? Objects.requireNonNullElse(authoring.layout(), EdsAuthoring.Layout.ROWS)
                            : EdsAuthoring.Layout.STACKED;
            tables.add(table(block, layout, fields, component));
            if (layout == EdsAuthoring.Layout.SHEET && component != null) {
                sheet(component).ifPresent(tables::add);
            }
        }
        return tables;
    }

    /** The same, with the component's first value for each field as its example. */
    public static EdsAuthoring withExamples(EdsAuthoring authoring, Component component) {
        List<EdsAuthoring.Field> fields = new ArrayList<>(authoring.fields());
        fields.replaceAll(field -> Filling.fromSite(field.type()) ? field.withExample("") : field);
        EdsAuthoring.Layout layout = Objects.requireNonNullElse(authoring.layout(), EdsAuthoring.Layout.ROWS);
        List<List<Part>> groups = new ArrayList<>(groups(layout, fields, component));
        Collections.reverse(groups);
        for (List<Part> group : groups) {
            List<List<Piece>> filled = Filling.of(fields, group);
            for (int i = 0; i < fields.size(); i++) {
                if (!filled.get(i).isEmpty()) {
                    fields.set(i, fields.get(i).withExample(filled.get(i).get(0).markdown()));
                }
            }
        }
        return new EdsAuthoring(authoring.blockName(), authoring.notes(), authoring.layout(), fields);
    }

    /** The same, with each heading's example at the level that its notes name. */
    public static EdsAuthoring withHeadingLevels(EdsAuthoring authoring) {
        List<EdsAuthoring.Field> fields = authoring.fields().stream()
                .map(field -> field.withExample(FieldNotes.example(field)))
                .toList();
        return new EdsAuthoring(authoring.blockName(), authoring.notes(), authoring.layout(), fields);
    }

    private static BlockTable table(
            String block, EdsAuthoring.Layout layout, List<EdsAuthoring.Field> fields, @Nullable Component component) {
        if (!fields.isEmpty() && fields.stream().allMatch(field -> field.type().equals("setting"))) {
            return metadata(fields);
        }
        List<List<Part>> groups = component == null ? List.of(List.of()) : groups(layout, fields, component);
        int shown = Math.min(groups.size(), layout == EdsAuthoring.Layout.COLUMNS ? MOST_COLUMNS : MOST_ROWS);
        List<List<BlockTable.Cell>> rows = layout == EdsAuthoring.Layout.GRID
                        && component != null
                        && !component.anatomy().isEmpty()
                ? groups.subList(0, shown).stream().map(GuideExamples::gridRow).toList()
                : rows(fields, groups.subList(0, shown));
        return switch (layout) {
            case COLUMNS ->
                new BlockTable(
                        block, List.of(rows.stream().map(GuideExamples::merged).toList()), 0);
            case STACKED, SHEET ->
                new BlockTable(block, rows.get(0).stream().map(List::of).toList(), 0);
            case TEXT ->
                new BlockTable(
                        null,
                        fields.stream().anyMatch(field -> field.type().equals(Piece.MENU))
                                ? inSections(rows.get(0))
                                : rows,
                        0);
            default -> new BlockTable(block, padded(rows), groups.size() - shown);
        };
    }

    /** A setting's example is its name and value, with a colon between them. */
    private static BlockTable metadata(List<EdsAuthoring.Field> settings) {
        List<List<BlockTable.Cell>> rows = settings.stream()
                .map(field -> plainRow(field.example().split(":\\s*", 2)))
                .toList();
        return new BlockTable("Metadata", padded(rows), 0);
    }

    private static List<List<Part>> groups(
            EdsAuthoring.Layout layout, List<EdsAuthoring.Field> fields, Component component) {
        List<List<Part>> groups = switch (layout) {
            case ROWS ->
                Groups.items(component).stream()
                        .filter(item -> Filling.of(fields, item).stream().anyMatch(pieces -> !pieces.isEmpty()))
                        .toList();
            case GRID ->
                Groups.items(component).isEmpty()
                        ? Rect.lines(component.anatomy(), Part::rect)
                        : Groups.items(component);
            case TEXT -> component.anatomy().isEmpty() ? List.of() : List.of(component.anatomy());
            case COLUMNS -> Groups.items(component).isEmpty() ? Groups.columns(component) : Groups.items(component);
            default -> List.of();
        };
        return groups.isEmpty() ? List.of(Groups.whole(component, fields)) : groups;
    }

    /** A cell that is empty in every row is left out. */
    private static List<List<BlockTable.Cell>> rows(List<EdsAuthoring.Field> fields, List<List<Part>> groups) {
        List<List<List<Piece>>> filled =
                groups.stream().map(group -> Filling.of(fields, group)).toList();
        Map<Integer, List<List<Piece>>> columns = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            int index = i;
            EdsAuthoring.Field field = fields.get(i);
            List<List<Piece>> values =
                    filled.stream().map(row -> row.get(index)).toList();
            boolean none = values.stream().allMatch(List::isEmpty);
            List<List<Piece>> column = columns.computeIfAbsent(
                    field.cell() == null ? -1 - i : field.cell(),
                    cell -> groups.stream()
                            .<List<Piece>>map(group -> new ArrayList<>())
                            .toList());
            for (int row = 0; row < groups.size(); row++) {
                column.get(row).addAll(values.get(row).isEmpty() ? standIn(field, none && row == 0) : values.get(row));
            }
        }
        columns.values().removeIf(column -> column.stream().allMatch(List::isEmpty));
        return IntStream.range(0, groups.size())
                .mapToObj(row -> columns.values().stream()
                        .map(column -> new BlockTable.Cell(column.get(row)))
                        .toList())
                .toList();
    }

    private static List<Piece> standIn(EdsAuthoring.Field field, boolean byExample) {
        if (byExample && !field.example().isBlank()) {
            return List.of(new Piece(Piece.EXAMPLE, field.example(), null));
        }
        return field.required() ? List.of(new Piece(Piece.BLANK, "(" + field.name() + ")", null)) : List.of();
    }

    private static Optional<BlockTable> sheet(Component component) {
        List<List<BlockTable.Cell>> rows = new ArrayList<>(List.of(plainRow("field", "label")));
        for (Part part : component.anatomy()) {
            if (part.type().equals("field") && rows.size() <= MOST_FORM_FIELDS) {
                String label = PlainText.shortened(Fields.text(part.text()), LABEL_LENGTH);
                rows.add(plainRow(Slugs.words(label).isEmpty() ? "field-" + rows.size() : Slugs.words(label), label));
            }
        }
        int all = (int) component.anatomy().stream()
                .filter(part -> part.type().equals("field"))
                .count();
        return all == 0
                ? Optional.empty()
                : Optional.of(new BlockTable(null, rows, all + 1 - rows.size(), SHEET_CAPTION));
    }

    private static List<BlockTable.Cell> plainRow(String... cells) {
        return Arrays.stream(cells)
                .map(text -> new BlockTable.Cell(List.of(new Piece("text", text, null))))
                .toList();
    }

    private static List<BlockTable.Cell> gridRow(List<Part> parts) {
        return parts.stream()
                .filter(part -> !part.type().equals(Part.ITEM))
                .limit(MOST_COLUMNS)
                .map(part -> new BlockTable.Cell(
                        Filling.piece(part.type().equals("heading") ? "text" : part.type(), part).stream()
                                .toList()))
                .toList();
    }

    /** A nav document has a section for each cell. */
    private static List<List<BlockTable.Cell>> inSections(List<BlockTable.Cell> cells) {
        return cells.stream()
                .flatMap(cell -> Stream.of(new BlockTable.Cell(List.of(Piece.SECTION_BREAK)), cell))
                .skip(1)
                .map(List::of)
                .toList();
    }

    private static BlockTable.Cell merged(List<BlockTable.Cell> cells) {
        return new BlockTable.Cell(
                cells.stream().flatMap(cell -> cell.pieces().stream()).toList());
    }

    static List<List<BlockTable.Cell>> padded(List<List<BlockTable.Cell>> rows) {
        int width = Math.max(1, rows.stream().mapToInt(List::size).max().orElse(0));
        return rows.stream()
                .map(row -> Stream.concat(row.stream(), Stream.generate(() -> new BlockTable.Cell(List.of())))
                        .limit(width)
                        .toList())
                .toList();
    }
}
