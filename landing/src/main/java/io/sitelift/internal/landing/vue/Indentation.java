package io.sitelift.internal.landing.vue;

/** Indents generated Vue, whose templates leave each tag or statement on a line of its own. */
final class Indentation {
private static final String BLANK_LINE = "¶";

private Indentation() {}

/** Empty lines go, and a line with only a pilcrow becomes one. */
static String apply(String source) {
StringBuilder text = new StringBuilder();
int depth = 0;
for (String line : source.lines().map(String::strip).filter(line -> !line.isEmpty()).toList()) {
boolean block = line.matches("</?(script|style)\\b.*");
depth -= !block && line.matches("</.*|/?>|}.*") ? 1 : 0;
text.append(line.equals(BLANK_LINE) ? "" : "  ".repeat(Math.max(0, depth)) + line).append('\n');
boolean opens = line.equals(">") || line.endsWith("{") || (line.matches("<[A-Za-z].*") && !line.matches("<img .*|.*(/>|</\\w+>)"));
depth += !block && opens ? 1 : 0;
}
return text.toString();
}
}
