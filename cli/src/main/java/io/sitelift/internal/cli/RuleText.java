package io.sitelift.internal.cli;

import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.judge.PageSelectors;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Says what each of detection.rules matched, so that a rule which took more than was meant shows at once. */
final class RuleText {
    private static final int MOST_PAGES = 8;
    private static final Pattern BY_POSITION = Pattern.compile(":(nth-|first-|last-|eq\\(|lt\\(|gt\\()");

    private RuleText() {}

    private record OnPage(String slug, PageSelectors.RuleMatch match) {}

    /** A rule that matched on none of these pages is left out: the analysis warns of one that matches nowhere. */
    static void print(Project project, List<PageEntry> pages, Terminal terminal) {
        if (project.config().detection().rules().isEmpty()) {
            return;
        }
        Map<Integer, List<OnPage>> byRule = new TreeMap<>();
        for (PageEntry page : pages) {
            PageSelectors.read(project.page(page)).stream()
                    .flatMap(selectors -> selectors.rules().stream())
                    .forEach(match -> byRule.computeIfAbsent(match.index(), index -> new ArrayList<>())
                            .add(new OnPage(page.slug(), match)));
        }
        byRule.values().forEach(matches -> print(matches, terminal));
    }

    /** The pages with the most words come first, as that is where a wrong match costs most. */
    private static void print(List<OnPage> matches, Terminal terminal) {
        PageSelectors.RuleMatch first = matches.get(0).match();
        DetectionConfig.Rule rule = first.rule();
        String name = "detection.rules[" + first.index() + "]";
        int elements = matches.stream().mapToInt(on -> on.match().elements()).sum();
        terminal.say(PlainText.line(name + " (" + rule.selector() + " -> " + new Pair(rule.type(), rule.variant()).id()
                + ") matched " + PlainText.count(elements, "element") + " on "
                + PlainText.count(matches.size(), "page") + ":"));
        matches.stream()
                .sorted(Comparator.comparingInt(on -> -on.match().words()))
                .limit(MOST_PAGES)
                .forEach(on -> terminal.say("  " + on.slug() + ": " + on.match().description()));
        if (matches.size() > MOST_PAGES) {
            terminal.say("  and " + PlainText.count(matches.size() - MOST_PAGES, "more page")
                    + ", each of which lists its matches in its review.html");
        }
        if (rule.page() == null && BY_POSITION.matcher(rule.selector()).find()) {
            terminal.note("Warning: " + name + " goes by position and applies to every page, so it may match"
                    + " something else on each. Give it a \"page\", or use an id or a class.");
        }
    }
}
