package io.sitelift.internal.port.judge;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.link.ModulePart;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the strings of a script take for granted, by the rules in assumptions.json. The first rule that fits counts. */
record Assumptions(List<Rule> rules) {
    static final Assumptions SHIPPED = Json.resource(Assumptions.class, "assumptions.json", Assumptions.class);

    /** {@code text} is looked for in a string. The other patterns must match whole. */
    record Rule(
            CodeFinding.Topic topic,
            Pattern text,
            @Nullable Pattern notText,
            @Nullable Pattern receiver,
            @Nullable Pattern notReceiver,
            @Nullable Pattern key,
            String advice) {
        boolean fits(Script.Literal literal) {
            return (receiver == null || receiver.matcher(literal.receiver()).matches())
                    && (notReceiver == null
                            || !notReceiver.matcher(literal.receiver()).matches())
                    && (key == null || key.matcher(literal.key()).matches())
                    && (notText == null || !notText.matcher(literal.text()).matches())
                    && text.matcher(literal.text()).find();
        }
    }

    Stream<CodeFinding> in(ModulePart part) {
        return part.literals().flatMap(literal -> of(part, literal).stream());
    }

    private Optional<CodeFinding> of(ModulePart part, Script.Literal literal) {
        return rules.stream().filter(rule -> rule.fits(literal)).findFirst().map(rule -> {
            String subject = rule.text()
                    .matcher(literal.text())
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .collect(Collectors.joining(", "));
            return CodeFinding.at(
                    rule.topic(), part.code(), literal.start(), subject.replace("${}", "…"), rule.advice());
        });
    }
}
