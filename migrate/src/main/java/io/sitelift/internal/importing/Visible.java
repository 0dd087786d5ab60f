package io.sitelift.internal.importing;

import io.sitelift.internal.detect.dom.Node;
import io.sitelift.internal.detect.dom.PageTree;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a visitor saw on a page outside its header, footer and forms. It is listed from the record directly, so that
 * a fault in reading or composing shows in the report.
 *
 * @param pictures for each picture, the addresses that it is known by
 */
record Visible(List<String> words, List<List<String>> pictures, Set<String> links) {
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");
    private static final int LEAST_PICTURE_PX = 32;

    static Visible of(SourcePage page, List<Node> chrome) {
        List<String> words = new ArrayList<>();
        List<List<String>> pictures = new ArrayList<>();
        Set<String> links = new HashSet<>();
        PageTree tree = page.tree();
        Predicate<Node> outside = node -> chrome.contains(node)
                || page.isDropped(node)
                || page.controls().isLabel(node)
                || node.is("svg")
                || page.controls().isField(node)
                || (node.is("form") && node.leaves() * 2 < tree.body().leaves());
        for (Node node : tree.body().subtree()) {
            if (!node.visible().hasArea()
                    || node.is("body")
                    || node.closest(outside).isPresent()) {
                continue;
            }
            if (node.isText() && !node.style().iconFont()) {
                words.addAll(wordsOf(node.ownText()));
            } else if (node.isLink()) {
                Optional.ofNullable(page.target(node))
                        .filter(href -> !node.attribute("href").startsWith("#") && !href.equals("#"))
                        .ifPresent(links::add);
            }
            Optional<String> picture = node.is("img")
                    ? Optional.of(Objects.requireNonNullElse(node.source(), node.attribute("src")))
                    : node.isElement() ? node.style().backgroundPicture() : Optional.empty();
            if (Math.min(node.box().width(), node.box().height()) >= LEAST_PICTURE_PX
                    || (node.is("img") && node.box().width() >= LEAST_PICTURE_PX)) {
                picture.ifPresent(address -> pictures.add(List.of(address, tree.resolve(address))));
            }
        }
        return new Visible(words, pictures.stream().distinct().toList(), links);
    }

    /** A word counts as often as the document has it, or if the document has it joined to its neighbour, as in a price. */
    ImportReport.Share wordsIn(List<EdsDocument> documents) {
        Map<String, Integer> stock = new HashMap<>();
        documents.stream()
                .flatMap(EdsDocument::flows)
                .flatMap(flow -> wordsOf(flow.words()).stream())
                .forEach(word -> stock.merge(word, 1, Integer::sum));
        List<String> unmatched = words.stream()
                .filter(word -> stock.merge(word, -1, Integer::sum) < 0)
                .toList();
        String surplus = stock.entrySet().stream()
                .filter(word -> word.getValue() > 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
        return new ImportReport.Share(
                words.size()
                        - (int) unmatched.stream()
                                .filter(word -> !surplus.contains(word))
                                .count(),
                words.size());
    }

    ImportReport.Share picturesAmong(Set<String> saved) {
        return new ImportReport.Share(
                (int) pictures.stream()
                        .filter(addresses -> addresses.stream().anyMatch(saved::contains))
                        .count(),
                pictures.size());
    }

    ImportReport.Share linksIn(List<EdsDocument> documents) {
        Set<String> kept = documents.stream()
                .flatMap(EdsDocument::allSpans)
                .map(span -> Fields.text(span.href()))
                .collect(Collectors.toSet());
        return new ImportReport.Share(
                (int) links.stream().filter(kept::contains).count(), links.size());
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
