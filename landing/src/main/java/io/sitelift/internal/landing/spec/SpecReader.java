package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a Markdown spec: a title, then a heading and a list of fields for each section. */
public final class SpecReader {
    private static final Pattern HEADING = Pattern.compile(" {0,3}(#{1,6})(?!#)\\s*(\\S.*?)(?:\\s+#+)?\\s*");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->|\\A---\\n.*?\\n---\\n");

    private SpecReader() {}

    /** {@code source} names the spec in errors, and {@code otherTitle} is taken if it has no title. */
    public static PageSpec read(String text, String source, String otherTitle, Notes notes) {
        PageSpec page = PageSpec.titled("");
        // Line breaks stay, so that messages give the right line.
        String[] lines = COMMENT.matcher(text)
                .replaceAll(found -> found.group().replaceAll("[^\\n]", ""))
                .split("\n");
        ObjectNode holder = page.meta();
        List<SpecLine> pending = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            Matcher heading = HEADING.matcher(lines[i].replace('\u00a0', ' '));
            int level = heading.matches() ? heading.group(1).length() : 0;
            if (level == 1 && page.title().isEmpty() && page.sections().isEmpty()) {
                page.meta().put(Field.TITLE, heading.group(2));
            } else if (level == 1 || level == 2) {
                new FieldReader(pending, notes).fill(holder);
                pending = new ArrayList<>();
                holder = Json.MAPPER.createObjectNode();
                page.sections().add(new PageSection(heading.group(2), i + 1, holder));
            } else if (level > 2) {
                pending.add(new SpecLine(i + 1, 0, false, null, heading.group(2)));
            } else if (!lines[i].matches("[\\s\\u00a0]*(```.*|-{3,}\\s*)?")) {
                pending.add(SpecLine.of(i + 1, lines[i]));
            }
        }
        new FieldReader(pending, notes).fill(holder);
        if (page.sections().isEmpty()) {
            throw SiteliftException.badInput(
                    source
                            + " has no sections. Start each with a line such as \"## Hero\", and follow it with lines such as \"- title: Welcome\".");
        }
        if (page.title().isBlank()) {
            page.meta().put(Field.TITLE, otherTitle);
        }
        return page;
    }
}
