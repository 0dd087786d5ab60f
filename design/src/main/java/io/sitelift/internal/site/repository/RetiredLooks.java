package io.sitelift.internal.site.repository;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The looks that an earlier run wrote and no page has any more. They stay, since a document that was edited or
 * uploaded may still name them.
 *
 * @param outlines as the block's module has them, by name
 */
record RetiredLooks(Map<String, String> outlines) {
    static final RetiredLooks NONE = new RetiredLooks(Map.of());

    private static final Pattern OUTLINE =
            Pattern.compile("(?m)^(?!export default)([a-z][a-z0-9-]*)(?: is=\\w+)?\\n(?: .*\\n)*+");
    private static final String END = "`;\n";

    /** Takes the module of outlines as it was, and as it is to be. */
    static RetiredLooks between(String earlier, String now) {
        Map<String, String> retired = outlinesIn(earlier);
        retired.keySet().removeAll(outlinesIn(now).keySet());
        return new RetiredLooks(retired);
    }

    static Map<String, String> outlinesIn(String module) {
        Map<String, String> outlines = new LinkedHashMap<>();
        OUTLINE.matcher(module).results().forEach(found -> outlines.put(found.group(1), found.group()));
        return outlines;
    }

    String addedToOutlines(String module) {
        String more = outlines.values().stream().map(outline -> "\n" + outline).collect(Collectors.joining());
        return module.substring(0, module.lastIndexOf(END)) + more + END;
    }

    /** Each look's rules start with its name in a comment, and reach to the next such comment. */
    String addedToStyles(String styles, String earlier) {
        StringBuilder all = new StringBuilder(styles);
        for (String rules : earlier.split("(?m)^(?=/\\* [a-z][a-z0-9-]* \\*/$)", -1)) {
            if (outlines.keySet().stream().anyMatch(name -> rules.startsWith("/* " + name + " */"))) {
                all.append(all.toString().endsWith("\n\n") ? "" : "\n")
                        .append(rules.strip())
                        .append('\n');
            }
        }
        return all.toString();
    }
}
