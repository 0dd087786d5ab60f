package io.sitelift.internal.mapping;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an editor writes a block.
 *
 * @param blockName the table's first row; {@code a + b} where it takes several blocks
 * @param layout how the fields fill the table; without one, there is a row for each repeated item, or else one row
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EdsAuthoring(
        String blockName, String notes, @Nullable Layout layout, List<Field> fields) {
    public EdsAuthoring {
        blockName = Fields.text(blockName);
        notes = Fields.text(notes);
        fields = Fields.list(fields);
    }

    /** The fields that have notes. */
    public List<Field> notedFields() {
        return fields.stream().filter(field -> !field.notes().isBlank()).toList();
    }

    /** Whether a row of the page's Metadata brings the block about. */
    public boolean automatic() {
        return fields.stream().anyMatch(field -> field.type().equals("setting"));
    }

    /** The shapes that a block's table has. */
    public enum Layout {
        /** One row. */
        SINGLE,
        /** A row for each repeated item. */
        ROWS,
        /** One row, with a cell for each repeated item. */
        COLUMNS,
        /** One column, with a row for each cell. */
        STACKED,
        /** Stacked, and followed by a spreadsheet of the form's fields. */
        SHEET,
        /** The rows and cells of the original table. */
        GRID,
        /** Typed straight into the document, with no table. */
        TEXT;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One thing that an editor enters.
     *
     * @param type the part of the anatomy that fills it, such as heading, text, image or button
     * @param example in Markdown
     * @param cell the cell, from 1, that it shares with other fields; without one, it has a cell of its own
     * @param block the block that it belongs to, where that is not the first of several
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Field(
            String name,
            String type,
            String example,
            boolean required,
            String notes,
            @Nullable Integer cell,
            @Nullable String block) {
        public Field {
            Fields.required(name, "name");
            type = Objects.requireNonNullElse(Fields.blankToNull(type), "text");
            example = Fields.text(example);
            notes = Fields.text(notes);
        }

        public Field withExample(String other) {
            return new Field(name, type, other, required, notes, cell, block);
        }

        public Field inBlock(String other) {
            return new Field(name, type, example, required, notes, cell, other);
        }
    }
}
