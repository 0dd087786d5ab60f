package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.Styles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The custom properties that some style sheets define. */
final class Definitions {
    private static final int DEEPEST_ALIAS = 16;

    private final Map<String, List<Definition>> byName = new LinkedHashMap<>();

    /** A declaration of a custom property, in its file. */
    record Definition(Code code, Styles.Declaration declaration) {
        String place() {
            return code.path() + ":" + code.lineAt(declaration.start());
        }
    }

    Definitions(EdsProject project, Collection<String> sheets, Predicate<Styles.Declaration> counts) {
        for (String sheet : sheets) {
            project.styles(sheet).declarations().stream()
                    .filter(Styles.Declaration::isCustom)
                    .filter(counts)
                    .forEach(declaration -> byName.computeIfAbsent(declaration.property(), key -> new ArrayList<>())
                            .add(new Definition(project.code(sheet), declaration)));
        }
    }

    Set<String> names() {
        return byName.keySet();
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    List<Definition> of(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The declaration that holds without any condition: the last such, or else the first of all. */
    Optional<Styles.Declaration> base(String name) {
        List<Styles.Declaration> all =
                of(name).stream().map(Definition::declaration).toList();
        return all.stream()
                .filter(declaration ->
                        declaration.isGlobal() && declaration.conditions().isEmpty())
                .reduce((earlier, later) -> later)
                .or(() -> all.stream().findFirst());
    }

    String value(String name) {
        return base(name).map(Styles.Declaration::value).orElse("");
    }

    boolean isColour(String name) {
        return meaning(name).matches("(#|rgba?\\(|color\\(|(ok)?l(ab|ch)\\().*");
    }

    /** Equal for two properties that have the same value at every width, however it is spelt. */
    String meaning(String name) {
        return meaning(name, 0);
    }

    private String meaning(String name, int depth) {
        Map<String, String> byCondition = new LinkedHashMap<>();
        for (Definition definition : of(name)) {
            Styles.Declaration declaration = definition.declaration();
            String alias = declaration.value().replaceFirst("^var\\( ?(--[^ ,)]+) ?\\)$", "$1");
            String value = has(alias) && depth < DEEPEST_ALIAS && !alias.equals(name)
                    ? meaning(alias, depth + 1)
                    : declaration.colour().isEmpty() ? declaration.value() : declaration.colour();
            byCondition.put(String.join("", declaration.conditions()), value);
        }
        return byCondition.entrySet().stream()
                .map(entry -> entry.getValue() + Notation.condition(entry.getKey()))
                .collect(Collectors.joining(";"))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s'\"]", "");
    }
}
