package io.sitelift.internal.compose;

import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * One block of a mapping, with the fields that fill it.
 *
 * @param title its name row
 */
record BlockModel(String title, EdsAuthoring.Layout layout, List<EdsAuthoring.Field> fields) {
    /** The blocks that a mapping names. {@code proposal} gives the fields for a mapping that describes none for them. */
    static List<BlockModel> of(Mapping mapping, Function<String, EdsAuthoring> proposal) {
        EdsAuthoring written = mapping.edsAuthoring();
        String eds = mapping.eds().isBlank() && written != null ? written.blockName() : mapping.eds();
        // Fields that were written for other blocks are left over from before a person changed "eds".
        boolean current = written != null
                && (written.blockName().isBlank() || names(written.blockName()).equals(names(eds)) || isProse(eds));
        String titles =
                written != null && current && !written.blockName().isBlank() && (!eds.contains("(") || isProse(eds))
                        ? written.blockName()
                        : eds;
        EdsAuthoring authoring = written != null && current && describesCells(written, titles)
                ? written
                : proposal.apply(String.join(" + ", names(titles)));
        List<BlockModel> models = new ArrayList<>();
        for (String title : Mapping.blocksIn(titles)) {
            boolean first = models.isEmpty();
            Optional<EdsAuthoring> known = Catalogue.SHIPPED.block(title).map(Catalogue.Block::authoring);
            List<EdsAuthoring.Field> fields = authoring.fields().stream()
                    .filter(field -> field.block() == null
                            ? first
                            : Catalogue.folderName(title)
                                    .equals(Catalogue.folderName(Objects.requireNonNull(field.block()))))
                    .toList();
            EdsAuthoring.Layout layout = Optional.ofNullable(first ? authoring.layout() : null)
                    .or(() -> known.map(EdsAuthoring::layout))
                    .orElse(EdsAuthoring.Layout.ROWS);
            models.add(new BlockModel(
                    title,
                    title.equalsIgnoreCase(Mapping.DEFAULT_CONTENT) ? EdsAuthoring.Layout.TEXT : layout,
                    fields.isEmpty() ? known.map(EdsAuthoring::fields).orElse(fields) : fields));
        }
        return models;
    }

    String name() {
        return Catalogue.folderName(title);
    }

    boolean takes(String... types) {
        return fields.stream().anyMatch(field -> Arrays.asList(types).contains(field.type()));
    }

    /** Whether the code of the known block of this name counts on a cell at this position, from 0. */
    boolean needsCell(int position) {
        return Catalogue.SHIPPED.block(title).stream()
                .flatMap(block -> block.authoring().fields().stream())
                .anyMatch(field -> field.required() && Objects.equals(field.cell(), position + 1));
    }

    /** A list of fields for a known block that places none of them is a description for editors, and no layout. */
    private static boolean describesCells(EdsAuthoring authoring, String titles) {
        boolean places =
                authoring.layout() != null || authoring.fields().stream().anyMatch(field -> field.cell() != null);
        return !authoring.fields().isEmpty()
                && (places
                        || Catalogue.SHIPPED
                                .block(names(titles).stream().findFirst().orElse(""))
                                .isEmpty());
    }

    private static boolean isProse(String eds) {
        return !eds.equalsIgnoreCase(Mapping.DEFAULT_CONTENT)
                && names(eds).stream().anyMatch(name -> name.endsWith("-block"));
    }

    private static List<String> names(String titles) {
        return Mapping.blocksIn(titles).stream().map(Catalogue::folderName).toList();
    }
}
