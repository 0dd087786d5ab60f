package io.sitelift.internal.catalogue;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import java.util.List;

/** The tables of settings that EDS reads, from metadata.json: one for a page, and one for a section. */
public record Metadata(List<Settings> tables) {
    public static final Metadata SHIPPED = Json.resource(Metadata.class, "metadata.json", Metadata.class);

    /** One table. */
    public record Settings(String name, String notes, List<Row> rows) {}

    /**
     * One setting.
     *
     * @param tags the meta tags that hold its value on the old site, the best first; {@code title} is the page's
     * @param example stands in where the old site has no value; without one, the example leaves the row out
     */
    public record Row(String name, String notes, List<String> tags, boolean picture, String example) {
        public Row {
            tags = Fields.list(tags);
            example = Fields.text(example);
        }
    }
}
