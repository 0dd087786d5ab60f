package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Styles;
import io.sitelift.internal.port.style.Definitions.Definition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The custom properties that the target's global styles gain. */
public final class Additions {
    /** The declarations, by the at-rules around them and then by name. Those without a condition come first. */
    private final Map<List<String>, Map<String, String>> groups = new LinkedHashMap<>();

    Additions(List<Definition> definitions, UnaryOperator<String> rename) {
        groups.put(List.of(), new LinkedHashMap<>());
        for (Definition definition : definitions) {
            Styles.Declaration declaration = definition.declaration();
            groups.computeIfAbsent(
                            declaration.isGlobal() ? conditions(declaration.conditions()) : List.of(),
                            key -> new LinkedHashMap<>())
                    .put(declaration.property(), StyleEdits.text(definition.code(), declaration, rename) + ";");
        }
        groups.values().removeIf(Map::isEmpty);
    }

    /** As a style sheet of their own. */
    public String css(String block) {
        return groups.entrySet().stream()
                .map(group -> rule(block, group.getKey(), group.getValue()))
                .collect(Collectors.joining("\n"));
    }

    /** Insertions into a style sheet. They join its :root rules, since Stylelint allows no second one. */
    public List<Code.Edit> insertions(String block, Code code, Styles styles) {
        List<Code.Edit> edits = new ArrayList<>();
        // A conditional value must follow the plain one, or the plain one would win.
        int earliest = 0;
        for (Map.Entry<List<String>, Map<String, String>> group : groups.entrySet()) {
            int from = earliest;
            Optional<Styles.Rule> root = styles.rules().stream()
                    .filter(rule -> rule.start() >= from
                            && rule.selectors().equals(List.of(":root"))
                            && code.text().startsWith(":root", rule.start())
                            && conditions(rule.conditions()).equals(group.getKey()))
                    .findFirst();
            if (root.isPresent()) {
                String before = code.text().substring(0, root.get().end() - 1).stripTrailing();
                String indent = code.indentAt(root.get().start()) + "  ";
                String joint =
                        before.endsWith("{") ? "\n" : before.endsWith(";") || before.endsWith("*/") ? "\n\n" : ";\n\n";
                edits.add(Code.Edit.insert(before.length(), joint + lines(block, group.getValue(), indent)));
            } else {
                String joint = code.text().isEmpty() && edits.isEmpty() ? "" : "\n";
                edits.add(
                        Code.Edit.insert(code.text().length(), joint + rule(block, group.getKey(), group.getValue())));
            }
            earliest = edits.get(edits.size() - 1).start();
        }
        return edits;
    }

    private static List<String> conditions(List<String> written) {
        return written.stream().map(Notation::condition).toList();
    }

    private static String rule(String block, List<String> conditions, Map<String, String> declarations) {
        String rule = ":root {\n" + lines(block, declarations, "  ") + "\n}\n";
        for (int i = conditions.size() - 1; i >= 0; i--) {
            rule = conditions.get(i) + " {\n" + rule.indent(2) + "}\n";
        }
        return rule;
    }

    private static String lines(String block, Map<String, String> declarations, String indent) {
        return indent + "/* " + block + " block */\n" + indent + String.join("\n" + indent, declarations.values());
    }
}
