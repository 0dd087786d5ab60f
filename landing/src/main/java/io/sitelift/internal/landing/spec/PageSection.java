package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * One section, with its fields under the names that the spec gave them.
 *
 * @param line where the spec has its heading; 0 for a section that comes from elsewhere
 */
public record PageSection(String name, int line, ObjectNode fields) {
    public static PageSection of(String name, String kind) {
        return new PageSection(name, 0, Json.MAPPER.createObjectNode().put(Field.KIND, kind));
    }

    /** The text of a field under its plain name or an alias; empty if there is none. */
    public String text(String plainName) {
        return Field.text(fields, plainName);
    }

    public List<ObjectNode> items() {
        return Field.objects(Field.find(fields, Field.ITEMS).map(fields::path).orElseGet(fields::missingNode));
    }

    /** Its own fields, and its items' at any depth. */
    public List<ObjectNode> holders() {
        List<ObjectNode> all = new ArrayList<>(List.of(fields));
        for (int i = 0; i < all.size(); i++) {
            all.get(i).forEach(value -> all.addAll(Field.objects(value)));
        }
        return all;
    }

    /** All that a reader of the page would see of it. */
    public List<String> wording() {
        return holders().stream()
                .flatMap(holder -> holder.properties().stream())
                .filter(field ->
                        Field.isWording(field.getKey()) && field.getValue().isValueNode())
                .map(field -> field.getValue().asText())
                .filter(text -> !text.isBlank())
                .toList();
    }
}
