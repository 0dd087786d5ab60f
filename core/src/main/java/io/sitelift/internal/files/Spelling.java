package io.sitelift.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.error.NearNames;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds misspelt fields in a file that a person edited. A field that is like no known one is the person's own. */
public final class Spelling {
    private final Map<String, String> warnings = new LinkedHashMap<>();

    private Spelling() {}

    /** One sentence for each misspelling, however many entries of a list repeat it. */
    public static List<String> mistakes(JsonNode tree, Class<? extends Record> type) {
        Spelling spelling = new Spelling();
        spelling.check(tree, type, "");
        return List.copyOf(spelling.warnings.values());
    }

    private void check(JsonNode node, Type type, String path) {
        if (!node.isContainerNode()) {
            return;
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type element = arguments[arguments.length - 1];
            if (generic.getRawType() == Map.class) {
                node.properties().forEach(entry -> check(entry.getValue(), element, path + "." + entry.getKey()));
            } else if (node.isArray()) {
                IntStream.range(0, node.size()).forEach(i -> check(node.get(i), element, path + "[" + i + "]"));
            } else {
                check(node, element, path);
            }
        } else if (type instanceof Class<?> record && record.isRecord()) {
            checkFields(node, record, path);
        }
    }

    private void checkFields(JsonNode node, Class<?> record, String path) {
        Map<String, Type> known = Arrays.stream(record.getRecordComponents())
                .collect(Collectors.toMap(RecordComponent::getName, RecordComponent::getGenericType));
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String name = field.getKey();
            Type type = known.get(name);
            if (type != null) {
                check(field.getValue(), type, path + "." + name);
            } else {
                NearNames.misspelt(name, known.keySet())
                        .ifPresent(meant -> warnings.putIfAbsent(
                                record.getName() + name,
                                "\"" + (path + "." + name).substring(1)
                                        + "\" is not a field that Sitelift knows, so it has no effect. Did you mean \""
                                        + meant + "\"?"));
            }
        }
    }
}
