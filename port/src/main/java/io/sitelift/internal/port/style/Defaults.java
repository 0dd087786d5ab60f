package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Styles;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.ModulePart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The source's site-wide rules for the controls and classes that a block's script makes, where the target has none.
 * Without them a carousel's arrows, for one, would get the browser's own look.
 */
public final class Defaults {
    private static final Pattern CONTROL = Pattern.compile("(?:^|<)(button|input|select|textarea)(?=$|[\\s>])");
    private static final Pattern PLAIN = Pattern.compile("(?:main )?(\\.?[\\w-]+)((?:::?[\\w-]+)*)");

    private final String block;
    private final List<Carried> rules = new ArrayList<>();

    private record Carried(Code code, List<String> selectors, List<Styles.Declaration> declarations) {}

    public Defaults(EdsProject source, EdsProject target, BlockFiles ported) {
        block = ported.block();
        // A reset of the font alone leaves a control with the browser's look.
        List<String> theirs = target.globalStyles().stream()
                .flatMap(sheet -> target.styles(sheet).declarations().stream())
                .filter(declaration -> !declaration.property().startsWith("font"))
                .flatMap(declaration -> declaration.selectors().stream())
                .toList();
        Set<String> made = ported.parts().stream()
                .flatMap(ModulePart::literals)
                .flatMap(Defaults::madeBy)
                .filter(subject -> theirs.stream().noneMatch(selector -> styles(selector, subject)))
                .collect(Collectors.toSet());
        for (String sheet : source.globalStyles()) {
            Styles styles = source.styles(sheet);
            for (Styles.Rule rule : styles.rules()) {
                List<String> selectors = rule.selectors().stream()
                        .filter(selector ->
                                made.contains(PLAIN.matcher(selector).replaceFirst("$1")))
                        .map(selector ->
                                "." + block + " " + PLAIN.matcher(selector).replaceFirst("$1$2"))
                        .toList();
                List<Styles.Declaration> declarations = styles.declarations().stream()
                        .filter(declaration -> declaration.start() > rule.open()
                                && declaration.end() < rule.end()
                                && declaration.selectors().equals(rule.selectors())
                                && declaration.conditions().isEmpty())
                        .toList();
                if (!selectors.isEmpty() && !declarations.isEmpty()) {
                    rules.add(new Carried(source.code(sheet), selectors, declarations));
                }
            }
        }
    }

    Stream<Styles.Declaration> declarations() {
        return rules.stream().flatMap(rule -> rule.declarations().stream());
    }

    /** For the end of the block's style sheet; empty if there are none. Any rule outside a layer outranks them. */
    public String css(UnaryOperator<String> rename) {
        // Rules that differed only in their other selectors become one, as Stylelint allows no second.
        Map<String, String> bodies = new LinkedHashMap<>();
        for (Carried rule : rules) {
            for (Styles.Declaration declaration : rule.declarations()) {
                String line = "  " + StyleEdits.text(rule.code(), declaration, rename) + ";\n";
                bodies.merge(String.join(",\n", rule.selectors()), line, String::concat);
            }
        }
        String layer = bodies.entrySet().stream()
                .map(rule -> rule.getKey() + " {\n" + rule.getValue() + "}\n")
                .collect(Collectors.joining("\n"));
        return rules.isEmpty()
                ? ""
                : "\n/* defaults from the original site, which any other rule overrides */\n@layer defaults {\n"
                        + layer.replaceAll("(?m)^(?=.)", "  ") + "}\n";
    }

    private static Stream<String> madeBy(Script.Literal literal) {
        if (literal.receiver().matches(".*\\.(classList\\.(add|toggle)|className)")) {
            return Stream.of(literal.text().split(" ")).map(name -> "." + name);
        }
        boolean builds = literal.text().contains("<") || literal.receiver().matches("(.*\\.)?(create\\w*|domEl|el)");
        return builds ? CONTROL.matcher(literal.text()).results().map(found -> found.group(1)) : Stream.of();
    }

    /** A class is the target's concern wherever it names it, and an element only if it styles every one. */
    private static boolean styles(String selector, String subject) {
        return subject.startsWith(".")
                ? selector.matches(".*" + Pattern.quote(subject) + "(?![\\w-]).*")
                : selector.replaceFirst("^main ", "").equals(subject);
    }
}
