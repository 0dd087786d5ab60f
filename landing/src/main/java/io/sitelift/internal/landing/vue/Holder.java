package io.sitelift.internal.landing.vue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.spec.Field;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An object of the JSON as the template reaches it.
 *
 * @param keys its keys; for the entries of a list, those that any of them has
 * @param entry whether it is an entry of a list, which may lack any key
 */
record Holder(String expression, List<ObjectNode> objects, List<String> keys, boolean entry) {
    static Holder of(String expression, ObjectNode object) {
        return new Holder(expression, List.of(object), keysOf(List.of(object)), false);
    }

    /** Keys hold only letters and digits, so none needs escaping. */
    static String member(String expression, String key) {
        return key.matches("[A-Za-z]\\w*") ? expression + "." + key : expression + "['" + key + "']";
    }

    Holder entries(String key, String variable) {
        List<ObjectNode> entries = objects.stream()
                .flatMap(object -> Field.objects(object.path(key)).stream())
                .toList();
        return new Holder(variable, entries, keysOf(entries), true);
    }

    Holder only(List<String> someKeys) {
        return new Holder(expression, objects, someKeys, entry);
    }

    String at(String key) {
        return member(expression, key);
    }

    /** The keys that stand for any of these plain fields. */
    List<String> named(String... plainNames) {
        return keys.stream()
                .filter(key -> List.of(plainNames).contains(Field.plain(key)))
                .toList();
    }

    /** The first of these keys that has a value; empty without keys. */
    String either(List<String> someKeys) {
        return someKeys.stream().map(this::at).collect(Collectors.joining(" ?? "));
    }

    /** Whether some object has both, so that one cannot stand for the other. */
    boolean hasBoth(String key, String other) {
        return objects.stream().anyMatch(object -> object.has(key) && object.has(other));
    }

    boolean isBlank(String key) {
        return objects.stream()
                .allMatch(object -> object.path(key).isTextual()
                        && object.path(key).asText().isBlank());
    }

    private static List<String> keysOf(List<ObjectNode> objects) {
        return objects.stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }
}
