package io.sitelift.internal.judge;

import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.detect.Detected;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.prompt.PlainText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What selectors pick on one page. It is kept beside the record, so that pages can be compared without their snapshots.
 *
 * @param picks the names that stand for whole components of one type here, and for nothing else
 * @param others the page's other names, in lower case, as selectors ignore it
 * @param rules what each rule for this page matches, if anything
 */
public record PageSelectors(List<Pick> picks, List<String> others, List<RuleMatch> rules) {
    private static final int FIRST_WORDS_LENGTH = 60;

    public PageSelectors {
        picks = Fields.list(picks);
        others = Fields.list(others);
        rules = Fields.list(rules);
    }

    /** A name as a selector, with the ids of the components that it picks. */
    public record Pick(String selector, String type, List<String> components) {}

    /**
     * What a rule matches on the page.
     *
     * @param index its place in detection.rules
     * @param text the first of the {@code words} in what it matches
     */
    public record RuleMatch(int index, DetectionConfig.Rule rule, int elements, int words, String text) {
        static RuleMatch of(int index, DetectionConfig.Rule rule, List<Node> matches) {
            StringJoiner all = new StringJoiner(" ");
            int read = -1;
            for (Node match : matches) {
                if (match.index() > read) {
                    match.subtree().stream().filter(Node::isText).forEach(text -> all.add(text.ownText()));
                    read = match.last();
                }
            }
            String text = Words.tidy(all.toString());
            int words = text.isEmpty() ? 0 : text.split(" ", -1).length;
            return new RuleMatch(index, rule, matches.size(), words, PlainText.shortened(text, FIRST_WORDS_LENGTH));
        }

        /** Such as: 1 element, 3 words: “Home › Shop”. */
        public String description() {
            return PlainText.count(elements, "element")
                    + (words == 0 ? " without words" : ", " + PlainText.count(words, "word") + ": “" + text + "”");
        }
    }

    static PageSelectors of(Detected detected, List<DetectionConfig.Rule> rules, String slug) {
        PageTree page = detected.page();
        ComponentNames names = new ComponentNames(detected.selectors(), detected.components());
        List<RuleMatch> matched = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            DetectionConfig.Rule rule = rules.get(i);
            List<Node> matches =
                    rule.page() == null || rule.page().equals(slug) ? page.select(rule.selector()) : List.of();
            if (!matches.isEmpty()) {
                matched.add(RuleMatch.of(i, rule, matches));
            }
        }
        return new PageSelectors(names.picks(), names.others(), matched);
    }

    /** Empty if an earlier release judged the page, or if the file is damaged. */
    public static Optional<PageSelectors> read(PageFolder folder) {
        try {
            return JsonFiles.readIfPresent(file(folder), PageSelectors.class);
        } catch (SiteliftException damaged) {
            return Optional.empty();
        }
    }

    void save(PageFolder folder) {
        JsonFiles.write(file(folder), this);
    }

    private static Path file(PageFolder folder) {
        return folder.recordFolder().resolve("selectors.json");
    }
}
