package io.sitelift.internal.landing.vue;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Indents generated Vue, whose templates leave each tag or statement on a line of its own. */
final class Indentation {
    private static final String BLANK_LINE = "¶";

    private static final Pattern SPREAD_TAG = Pattern.compile("(?m)^<[A-Z]\\w*\\n([^<>\\n]+\\n)*/?>$");
    private static final int SHORT_TAG = 90;

    private Indentation() {}

    /** Empty lines go, and a line with only a pilcrow becomes one. */
    static String apply(String source) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        String tight = source.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        for (String line :
                SPREAD_TAG.matcher(tight).replaceAll(Indentation::joinIfShort).split("\n")) {
            boolean block = line.matches("</?(script|style)\\b.*");
            depth -= !block && line.matches("</.*|/?>|}.*") ? 1 : 0;
            text.append(line.equals(BLANK_LINE) ? "" : "  ".repeat(Math.max(0, depth)) + line)
                    .append('\n');
            boolean opens = line.equals(">")
                    || line.endsWith("{")
                    || (line.matches("<[A-Za-z].*") && !line.matches("<img .*|.*(/>|</\\w+>)"));
            depth += !block && opens ? 1 : 0;
        }
        return text.toString();
    }

    private static String joinIfShort(MatchResult tag) {
        String text = tag.group();
        return Matcher.quoteReplacement(
                text.length() > SHORT_TAG ? text : text.replace("\n>", ">").replace('\n', ' '));
    }
}
