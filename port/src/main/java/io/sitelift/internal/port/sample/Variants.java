package io.sitelift.internal.port.sample;

import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.plan.Plan;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that a block's code knows, which an author writes in parentheses after its name. */
record Variants(Plan plan) {
    List<String> options() {
        List<String> files = plan.analysis().blockFiles().stream()
                .filter(file -> file.ported() && !file.path().contains(".min."))
                .map(file -> file.path())
                .toList();
        List<Script.Literal> literals = files.stream()
                .filter(ProjectPaths::isScript)
                .flatMap(path -> plan.source().script(path).literals().stream())
                .toList();
        Pattern onBlock = Pattern.compile("\\." + Pattern.quote(plan.block()) + "((?:\\.[\\w-]+)+)");
        Stream<String> styled = files.stream()
                .filter(path -> path.endsWith(".css"))
                .flatMap(path -> plan.source().styles(path).selectors())
                .flatMap(selector -> onBlock.matcher(selector).results())
                .flatMap(found -> Stream.of(found.group(1).substring(1).split("\\.")));
        Stream<String> asked = literals.stream()
                .filter(literal -> literal.receiver().matches("\\$?(block|el|element)\\.classList\\.contains")
                        || literal.key().matches("(?i).*variant.*"))
                .map(Script.Literal::text);
        return Stream.concat(styled, asked)
                .filter(option -> option.matches("[a-z0-9][a-z0-9-]*") && !option.equals("block"))
                .filter(option -> literals.stream().noneMatch(literal -> sets(literal, option)))
                .distinct()
                .toList();
    }

    /** A class that the script sets is a state, not an option. */
    private static boolean sets(Script.Literal literal, String name) {
        String pattern = Pattern.quote(literal.text()).replace(ProjectPaths.HOLE, "\\E.+\\Q");
        return literal.receiver().matches("\\$?(block|el|element)\\.classList\\.(add|toggle)")
                && !literal.text().equals(ProjectPaths.HOLE)
                && name.matches(pattern);
    }
}
