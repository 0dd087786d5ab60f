package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.prompt.PlainText;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines under one heading. Indentation tells the structure where there is some, and repeated keys where not. */
final class FieldReader {
    private static final Pattern MARKDOWN_LINK = Pattern.compile("!?\\[([^]]*)]\\((\\S+)\\)");

    private final List<SpecLine> lines;
    private final Notes notes;
    private int next;

    FieldReader(List<SpecLine> lines, Notes notes) {
        this.lines = lines;
        this.notes = notes;
    }

    void fill(ObjectNode holder) {
        while (next < lines.size()) {
            SpecLine line = lines.get(next++);
            if (line.key() == null) {
                Field.append(holder, Field.BODY, (line.dashed() ? "• " : "") + line.value());
            } else {
                put(holder, line, line.key(), true);
            }
        }
    }

    private void put(ObjectNode holder, SpecLine line, String key, boolean outermost) {
        if (holder.has(key) && !holder.path(key).asText("list").isEmpty()) {
            notes.warn(line.number(), "\"" + key + "\" is given twice. The later one counts.");
        }
        int column = line.indent() + (line.dashed() && !outermost ? 2 : 0);
        boolean listFollows = next < lines.size()
                && lines.get(next).dashed()
                && lines.get(next).indent() > column;
        if (line.value().matches("|\\[ ?]") && (Field.isList(key) || listFollows) && !Field.isWording(key)) {
            holder.set(key, line.value().isEmpty() ? list(line, key, outermost) : holder.arrayNode());
            return;
        }
        boolean block = line.value().matches("[|>]-?|");
        StringBuilder text = new StringBuilder(block ? "" : line.value());
        while (next < lines.size()
                && lines.get(next).key() == null
                && lines.get(next).indent() > line.indent()
                && (block || !lines.get(next).dashed())) {
            SpecLine more = lines.get(next++);
            text.append(line.value().startsWith("|") || more.dashed() ? "\n" : " ")
                    .append(more.dashed() ? "• " : "")
                    .append(more.value());
        }
        putValue(holder, key, text.toString().strip());
    }

    private static void putValue(ObjectNode holder, String key, String text) {
        Matcher link = MARKDOWN_LINK.matcher(text);
        if (link.matches() && Field.isPicture(key)) {
            holder.put(key, link.group(2)).put(Field.IMAGE_ALT, link.group(1));
        } else if (link.matches() && Set.of(Field.LINK, Field.LINK_TEXT).contains(Field.plain(key))) {
            holder.put(Field.LINK, link.group(2)).put(Field.LINK_TEXT, link.group(1));
        } else {
            holder.set(key, SpecValues.read(key, text));
        }
    }

    private ArrayNode list(SpecLine opening, String key, boolean outermost) {
        ArrayNode list = Json.MAPPER.createArrayNode();
        boolean flat = outermost && next < lines.size() && lines.get(next).indent() <= opening.indent();
        int indent = next < lines.size() ? lines.get(next).indent() : 0;
        // Where only the first field of each entry has a dash, the dashes tell the entries apart.
        boolean dashesOpen = lines.stream()
                .skip(next)
                .takeWhile(line -> flat || line.indent() > opening.indent())
                .anyMatch(line -> line.key() != null && (!line.dashed() || line.indent() > indent));
        ObjectNode item = null;
        boolean afterBare = false;
        while (next < lines.size() && belongs(lines.get(next), opening, flat, item)) {
            SpecLine line = lines.get(next++);
            String name = line.key();
            if (name == null) {
                item = line.value().isEmpty() ? list.addObject() : bare(list, key, line.value());
                afterBare = !line.value().isEmpty();
                continue;
            }
            // Among entries that are just words, one with a colon is a title and its text.
            if (afterBare
                    && !flat
                    && line.dashed()
                    && line.indent() <= indent
                    && !Field.isWording(name)
                    && !Field.isPicture(name)) {
                item = list.addObject()
                        .put(Field.TITLE, PlainText.capitalised(name))
                        .put(Field.BODY, line.value());
                continue;
            }
            afterBare = false;
            if (item == null || item.has(name) || (dashesOpen && line.dashed() && line.indent() <= indent)) {
                item = list.addObject();
            }
            put(item, line, name, false);
        }
        return list;
    }

    /** In a list that has lost its indentation, a setting or another list ends it. */
    private static boolean belongs(SpecLine line, SpecLine opening, boolean flat, @Nullable ObjectNode item) {
        String key = line.key();
        if (!flat) {
            return line.indent() > opening.indent() && (item != null || line.dashed() || key != null);
        }
        return key == null ? line.dashed() : !Field.isSetting(key) && !Field.isList(key);
    }

    /** An entry that is just a value: a link, a picture or a title. */
    private static ObjectNode bare(ArrayNode list, String key, String typed) {
        ObjectNode item = list.addObject();
        Matcher link = MARKDOWN_LINK.matcher(typed);
        String text = SpecValues.read(Field.TITLE, typed).asText();
        if (typed.startsWith("![")
                || text.matches("(?i)\\S+\\.(png|jpe?g|gif|webp|avif|svg)(\\?\\S*)?")
                || key.equals(Field.IMAGES)) {
            putValue(item, Field.IMAGE, typed);
        } else if (link.matches()) {
            item.put(Field.LABEL, link.group(1)).put(Field.LINK, link.group(2));
        } else {
            item.put(Field.TITLE, text);
        }
        return item;
    }
}
