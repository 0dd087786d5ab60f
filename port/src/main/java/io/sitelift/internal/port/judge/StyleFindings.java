package io.sitelift.internal.port.judge;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.CodeFinding.Topic;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Styles;
import io.sitelift.internal.port.link.BlockFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a block's style sheets take for granted, and what they touch beyond it. */
record StyleFindings(EdsProject source, EdsProject target, BlockFiles ported) {
    private static final Pattern CLASS = Pattern.compile("\\.(-?[a-zA-Z_][\\w-]*)");
    private static final Pattern HEADING = Pattern.compile("(?<![\\w.#-])h[1-6](?![\\w-])");

    List<CodeFinding> all() {
        List<CodeFinding> found = new ArrayList<>();
        for (String sheet : ported.styles()) {
            Code code = source.code(sheet);
            Styles styles = source.styles(sheet);
            styles.rules().stream()
                    .filter(rule -> rule.selectsElements() && !code.text().startsWith("@", rule.start()))
                    .forEach(rule -> found.addAll(ofRule(code, rule)));
            styles.declarations().forEach(declaration -> found.addAll(ofValue(code, declaration)));
        }
        found.addAll(leftBehind());
        return found;
    }

    private List<CodeFinding> ofRule(Code code, Styles.Rule rule) {
        List<CodeFinding> found = new ArrayList<>();
        Optional<String> owner = ProjectPaths.blockOf(code.path());
        for (String selector : rule.selectors()) {
            owner.filter(block -> !staysWithin(selector, block))
                    .ifPresent(block -> found.add(CodeFinding.at(
                            Topic.LEAK,
                            code,
                            rule.start(),
                            selector,
                            "It can style what lies outside the block. Start it with ." + block
                                    + " unless that is meant.")));
            classes(selector)
                    .filter(name ->
                            source.files().hasBlock(name) && !ported.blocks().contains(name))
                    .filter(name -> !selector.matches(
                            ".*\\." + Pattern.quote(owner.orElse("")) + "[\\w.-]*\\." + Pattern.quote(name) + ".*"))
                    .forEach(name -> found.add(CodeFinding.at(
                            Topic.BLOCK,
                            code,
                            rule.start(),
                            name,
                            "A selector names this block, which the target "
                                    + (target.files().hasBlock(name) ? "has." : "lacks."))));
        }
        List<String> levels = HEADING.matcher(String.join(",", rule.selectors()))
                .results()
                .map(level -> level.group())
                .distinct()
                .toList();
        if (!levels.isEmpty() && levels.size() < 3) {
            found.add(CodeFinding.at(
                    Topic.HEADING,
                    code,
                    rule.start(),
                    String.join(", ", levels),
                    "Only this heading level gets these styles."));
        }
        return found;
    }

    /** Whether what a selector styles is the block, its wrapper, or something in them. */
    static boolean staysWithin(String selector, String block) {
        // An argument of :not() or :has() says nothing about where the element is.
        String notOrHas = ":(not|has)\\((?:[^()]|\\([^()]*\\))*\\)";
        String attributeTest = "\\[[^\\]]*]";
        String plain = selector.replaceAll(notOrHas + "|" + attributeTest, "");
        String own = "\\." + Pattern.quote(block) + "(?!-container(?![\\w-]))((-|__)[\\w-]+)?(?![\\w-])";
        boolean neighbour = plain.matches(
                ".*\\." + Pattern.quote(block) + "(-wrapper)?(?![\\w-])[^ >+~]* ?[+~](?!.*" + own + ").*");
        boolean chrome = block.matches("header|footer") && plain.matches("(body ?>? ?)?" + block + "\\b.*");
        return chrome || (!neighbour && plain.matches(".*" + own + ".*"));
    }

    private static List<CodeFinding> ofValue(Code code, Styles.Declaration declaration) {
        List<CodeFinding> found = new ArrayList<>();
        String whole = declaration.property() + ": " + declaration.value();
        List<Styles.Kind> kinds =
                declaration.marks().stream().map(Styles.Mark::kind).toList();
        if (kinds.contains(Styles.Kind.COLOUR)) {
            found.add(CodeFinding.at(
                    Topic.COLOUR, code, declaration.start(), whole, "It will not follow the target's palette."));
        }
        if (kinds.contains(Styles.Kind.SIZE)) {
            found.add(CodeFinding.at(
                    Topic.SIZE, code, declaration.start(), whole, "It will not follow the target's scale."));
        }
        declaration.marks().stream()
                .filter(mark -> mark.kind() == Styles.Kind.URL && ProjectPaths.isRemote(mark.text()))
                .forEach(mark -> found.add(CodeFinding.at(
                        Topic.DOMAIN, code, mark.start(), mark.text(), "Check that the target may use this host.")));
        return found;
    }

    /** The source's global rules that name the block, and that the target has no match for. */
    private List<CodeFinding> leftBehind() {
        Set<String> theirs = target.globalStyles().stream()
                .flatMap(sheet -> target.styles(sheet).selectors())
                .collect(Collectors.toSet());
        Set<String> own = Set.of(ported.block(), ported.block() + "-wrapper", ported.block() + "-container");
        String advice =
                "The source has this rule in its site-wide styles, and the target does not. Copy the rule into the block if it is missed.";
        List<CodeFinding> found = new ArrayList<>();
        for (String sheet : source.globalStyles()) {
            for (Styles.Rule rule : source.styles(sheet).rules()) {
                rule.selectors().stream()
                        .filter(selector ->
                                !theirs.contains(selector) && classes(selector).anyMatch(own::contains))
                        .findFirst()
                        .ifPresent(selector -> found.add(CodeFinding.at(
                                Topic.GLOBAL_STYLE, source.code(sheet), rule.start(), selector, advice)));
            }
        }
        return found;
    }

    private static Stream<String> classes(String selector) {
        return CLASS.matcher(selector).results().map(found -> found.group(1));
    }
}
