package io.sitelift.internal.loss;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.document.VideoAddresses;
import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the new site shows of an old page, or of its header or footer. Links and pictures still have their old addresses.
 *
 * @param sheets those of its forms
 * @param around the documents that are shown beside it, which hidden copies of a menu repeat
 * @param saved whether the picture with this source could be had
 * @param backgroundsShow whether the repository has code that shows a section's background
 */
public record Arrival(
        List<EdsDocument> documents,
        List<Sheet> sheets,
        List<EdsDocument> around,
        Predicate<String> saved,
        boolean backgroundsShow) {
    WordStock words() {
        Stream<String> inSheets = sheets.stream().flatMap(Arrival::shownWords);
        return new WordStock(Stream.concat(texts(documents), inSheets));
    }

    WordStock wordsAround() {
        return new WordStock(texts(around));
    }

    Set<String> pictures() {
        return sources(spans(documents));
    }

    Set<String> backgrounds() {
        return sources(documents.stream()
                .flatMap(document -> document.sections().stream())
                .flatMap(section -> section.settings().stream())
                .map(Setting::value));
    }

    Set<String> links() {
        return linksOf(documents);
    }

    Set<String> linksAround() {
        return linksOf(around);
    }

    private static Set<String> linksOf(List<EdsDocument> documents) {
        return spans(documents)
                .map(span -> VideoAddresses.pasted(Fields.text(span.href())))
                .collect(Collectors.toSet());
    }

    private static Set<String> sources(Stream<Span> spans) {
        return spans.filter(span -> span.is(Span.Kind.PICTURE))
                .map(Span::source)
                .collect(Collectors.toSet());
    }

    private static Stream<Span> spans(List<EdsDocument> documents) {
        return documents.stream().flatMap(EdsDocument::flows).flatMap(Flow::allSpans);
    }

    private static Stream<String> texts(List<EdsDocument> documents) {
        return spans(documents).filter(span -> span.is(Span.Kind.TEXT)).map(Span::text);
    }

    private static Stream<String> shownWords(Sheet sheet) {
        return sheet.rows().stream()
                .flatMap(row -> row.stream().skip(sheet.columns().indexOf("label")));
    }
}
