package io.sitelift.internal.port.style;

import io.sitelift.internal.files.Json;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a custom property's kind from its name, or else from the properties that use it. From kinds.json. */
record Kinds(List<Rule> byName, List<Rule> byProperty) {
    static final Kinds SHIPPED = Json.resource(Kinds.class, "kinds.json", Kinds.class);

    record Rule(Variable.Kind kind, Pattern pattern) {}

    Variable.Kind of(String name, List<String> usedFor) {
        return first(byName, name)
                .or(() -> usedFor.stream()
                        .flatMap(property -> first(byProperty, property).stream())
                        .findFirst())
                .orElse(Variable.Kind.LAYOUT);
    }

    private static Optional<Variable.Kind> first(List<Rule> rules, String text) {
        return rules.stream()
                .filter(rule -> rule.pattern().matcher(text).find())
                .map(Rule::kind)
                .findFirst();
    }
}
