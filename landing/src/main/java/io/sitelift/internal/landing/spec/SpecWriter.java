package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.prompt.PlainText;
import java.util.List;
import java.util.Map;

/** Saves a page as a spec that reads back as the same page. */
public final class SpecWriter {
    private SpecWriter() {}

    public static String write(PageSpec page) {
        StringBuilder text = new StringBuilder("# " + heading(page.title()) + "\n");
        ObjectNode meta = page.meta().deepCopy().without(Field.TITLE);
        text.append(meta.isEmpty() ? "" : "\n");
        meta.properties().forEach(field -> field(field, "- ", "  ", text));
        for (PageSection section : page.sections()) {
            text.append("\n## ").append(heading(section.name())).append("\n\n");
            section.fields().properties().forEach(field -> field(field, "- ", "  ", text));
        }
        return text.toString();
    }

    private static void field(Map.Entry<String, JsonNode> field, String start, String indent, StringBuilder text) {
        JsonNode value = field.getValue();
        text.append(start).append(field.getKey()).append(':');
        if (!value.isArray()) {
            text.append(' ').append(SpecValues.write(field.getKey(), value)).append('\n');
            return;
        }
        text.append(value.isEmpty() ? " []\n" : "\n");
        List<ObjectNode> items = Field.objects(value);
        // Entries of one field each, under different names, would read back as one entry.
        boolean ambiguous = items.stream().allMatch(item -> item.size() <= 1)
                && items.stream()
                                .map(item -> item.propertyStream()
                                        .map(Map.Entry::getKey)
                                        .toList())
                                .distinct()
                                .count()
                        > 1;
        for (ObjectNode item : items) {
            text.append(ambiguous ? indent + "-\n" : "");
            String opening = indent + (ambiguous ? "  " : "- ");
            for (Map.Entry<String, JsonNode> inner : item.properties()) {
                field(inner, opening, indent + "    ", text);
                opening = indent + "  ";
            }
        }
    }

    private static String heading(String text) {
        return PlainText.line(text).replace("<!--", "<!-");
    }
}
