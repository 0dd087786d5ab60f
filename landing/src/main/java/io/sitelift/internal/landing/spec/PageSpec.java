package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * What every reader fills and the writer emits. Its fields are open, since a spec may name any prop.
 *
 * @param meta the page's own fields: its title, description and brand colours
 */
public record PageSpec(ObjectNode meta, List<PageSection> sections) {
    public static PageSpec titled(String title) {
        return new PageSpec(Json.MAPPER.createObjectNode().put(Field.TITLE, title), new ArrayList<>());
    }

    public String title() {
        return meta.path(Field.TITLE).asText();
    }

    /** Every object of fields in the page: the sections' own, and their items' at any depth. */
    public List<ObjectNode> holders() {
        return sections.stream().flatMap(section -> section.holders().stream()).toList();
    }
}
