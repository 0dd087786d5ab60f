package io.sitelift.internal.landing.edit;

import io.sitelift.internal.landing.spec.PageSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tries each sentence against the kinds of edit that Sitelift knows. None is dropped in silence. */
public final class Edits {
    private static final String VERBS =
            "replace|change|rename|set|use|add|insert|remove|delete|drop|move|put|make|turn|show|rewrite|swap|get rid";
    private static final Pattern BREAK = Pattern.compile(
            Rule.QUOTED + "|(;\\s+|\\n|(?:\\.|,|,? and|,? then|,? and then)\\s+(?=(?:" + VERBS + ")\\b))",
            Pattern.CASE_INSENSITIVE);
    private static final List<Rule> RULES = Stream.of(
                    WordEdits.QUOTED_RULES,
                    ColourEdits.RULES,
                    ButtonEdits.RULES,
                    SectionEdits.RULES,
                    WordEdits.LOOSE_RULES)
            .flatMap(List::stream)
            .toList();

    private Edits() {}

    /** What became of one sentence. */
    public record Outcome(String edit, boolean applied, String result) {}

    public static List<Outcome> apply(List<String> edits, PageSpec page) {
        List<Outcome> outcomes = new ArrayList<>();
        edits.forEach(edit -> sentences(edit).forEach(sentence -> outcomes.add(apply(sentence, page))));
        return outcomes;
    }

    private static Outcome apply(String sentence, PageSpec page) {
        String plain = sentence.replaceFirst("(?i)^(please|also) ", "").replaceFirst("[.!]$", "");
        List<String> reasons = new ArrayList<>();
        for (Rule rule : RULES) {
            Matcher found = rule.pattern().matcher(plain);
            if (found.matches()) {
                try {
                    return new Outcome(sentence, true, rule.action().apply(found, page));
                } catch (NotApplied refusal) {
                    reasons.add(String.valueOf(refusal.getMessage()));
                }
            }
        }
        reasons.add(
                "Sitelift replaces words, sets brand colours, adds, removes and moves sections, and changes a section's kind, columns or button. It writes no text.");
        return new Outcome(sentence, false, reasons.get(0));
    }

    private static List<String> sentences(String edit) {
        List<String> sentences = new ArrayList<>();
        Matcher found = BREAK.matcher(edit);
        int start = 0;
        while (found.find()) {
            if (found.group(1) != null) {
                sentences.add(edit.substring(start, found.start()).strip());
                start = found.end();
            }
        }
        sentences.add(edit.substring(start).strip());
        return sentences.stream()
                .filter(sentence -> !sentence.isEmpty() || sentences.size() == 1)
                .toList();
    }
}
