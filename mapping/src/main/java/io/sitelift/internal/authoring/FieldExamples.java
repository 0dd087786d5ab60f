package io.sitelift.internal.authoring;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The example beside each of a mapping's fields. */
public final class FieldExamples {
    private static final String QUOTATION = "quotation";
    /** The roles that can fill a field of each type, the best first. Any other type takes the role of its own name. */
    private static final Map<String, List<String>> ROLES = Map.ofEntries(
            Map.entry("heading", List.of("heading")),
            Map.entry("image", List.of("image", "backdrop", "icon")),
            Map.entry("icon", List.of("icon", "image")),
            Map.entry("button", List.of("button", "link")),
            Map.entry("link", List.of("link", "button")),
            Map.entry(Piece.MENU, List.of("list", "link")),
            Map.entry("text", List.of("text", "list", "heading")),
            Map.entry("richtext", List.of("text", "list")),
            Map.entry("label", List.of("heading", "text", "button", "link", "list")),
            Map.entry(QUOTATION, List.of("text", "heading")),
            Map.entry("video", List.of("video", "embed")),
            Map.entry("embed", List.of("embed", "video")));

    private FieldExamples() {}

    /** The same, with the component's first value for each field as its example. */
    public static EdsAuthoring filled(EdsAuthoring authoring, ImportedExamples.Content content) {
        List<ImportedExamples.RoledFlow> left = new ArrayList<>(content.parts());
        left.removeIf(part -> FlowPieces.of(List.of(part.flow())).isEmpty());
        return withEach(authoring, field -> {
            Optional<ImportedExamples.RoledFlow> part = best(field.type(), left);
            part.ifPresent(left::remove);
            // A path or a setting keeps the example that its block comes with.
            return part.map(found -> markdown(field, found.flow()))
                    .orElse(ROLES.containsKey(field.type()) ? "" : field.example());
        });
    }

    /** The same, with each heading's example at the level that its notes name. */
    public static EdsAuthoring withHeadingLevels(EdsAuthoring authoring) {
        return withEach(authoring, FieldNotes::example);
    }

    /** A table for each block, of the fields' own examples, where the import has nothing to show. */
    public static List<BlockTable> tables(EdsAuthoring authoring, String eds) {
        List<String> blocks = Mapping.blocksIn(authoring.blockName().isBlank() ? eds : authoring.blockName());
        List<BlockTable> tables = new ArrayList<>();
        for (String block : blocks.isEmpty() ? List.of("block") : blocks) {
            boolean first = tables.isEmpty();
            List<EdsAuthoring.Field> fields = authoring.fields().stream()
                    .filter(field -> field.block() == null ? first : block.equalsIgnoreCase(field.block()))
                    .toList();
            tables.add(table(block, first ? authoring.layout() : EdsAuthoring.Layout.STACKED, fields));
        }
        return tables;
    }

    private static EdsAuthoring withEach(EdsAuthoring authoring, Function<EdsAuthoring.Field, String> example) {
        List<EdsAuthoring.Field> fields = new ArrayList<>(authoring.fields());
        fields.replaceAll(field -> field.withExample(example.apply(field)));
        return new EdsAuthoring(authoring.blockName(), authoring.notes(), authoring.layout(), fields);
    }

    private static Optional<ImportedExamples.RoledFlow> best(String type, List<ImportedExamples.RoledFlow> parts) {
        List<String> roles = ROLES.getOrDefault(type, List.of(type));
        Comparator<ImportedExamples.RoledFlow> order = switch (type) {
            case "label" -> Comparator.comparingInt(parts::indexOf);
            case QUOTATION ->
                Comparator.comparingInt(part -> -part.flow().words().length());
            default -> Comparator.comparingInt(part -> roles.indexOf(part.role()));
        };
        return parts.stream().filter(part -> roles.contains(part.role())).min(order);
    }

    /** A paragraph's pictures come before its words, and a list shows its first entry. */
    private static String markdown(EdsAuthoring.Field field, Flow flow) {
        List<Piece> pieces = FlowPieces.of(List.of(flow));
        Piece piece = pieces.get(flow instanceof Flow.Bullets ? 0 : pieces.size() - 1);
        return FieldNotes.follow(field, piece).markdown();
    }

    private static BlockTable table(
            String block, EdsAuthoring.@Nullable Layout layout, List<EdsAuthoring.Field> fields) {
        if (!fields.isEmpty() && fields.stream().allMatch(field -> field.type().equals("setting"))) {
            return new BlockTable(
                    "Metadata", fields.stream().map(FieldExamples::settingRow).toList(), 0);
        }
        Map<Object, List<Piece>> byCell = new LinkedHashMap<>();
        for (EdsAuthoring.Field field : fields) {
            if (!field.example().isBlank() || field.required()) {
                Piece piece = field.example().isBlank()
                        ? new Piece(Piece.BLANK, "(" + field.name() + ")", null)
                        : new Piece(Piece.EXAMPLE, field.example(), null);
                byCell.computeIfAbsent(Objects.requireNonNullElse(field.cell(), field), cell -> new ArrayList<>())
                        .add(piece);
            }
        }
        List<BlockTable.Cell> cells =
                byCell.values().stream().map(BlockTable.Cell::new).toList();
        boolean plain = layout == EdsAuthoring.Layout.TEXT || block.equalsIgnoreCase(Mapping.DEFAULT_CONTENT);
        boolean stacked = layout == EdsAuthoring.Layout.STACKED || layout == EdsAuthoring.Layout.SHEET;
        return new BlockTable(
                plain ? null : block, stacked ? cells.stream().map(List::of).toList() : List.of(cells), 0);
    }

    /** A setting's example is its name and value, with a colon between them. */
    private static List<BlockTable.Cell> settingRow(EdsAuthoring.Field setting) {
        return Stream.of(setting.example().split(":\\s*", 2))
                .map(BlockTable.Cell::of)
                .toList();
    }
}
