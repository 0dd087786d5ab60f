package io.sitelift.internal.loss;

import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Content that did not arrive, for one cause.
 *
 * @param code that of its note
 * @param text the first of its words
 */
public record Loss(String code, int words, String text, List<String> pictures, List<String> links) {
    private static final int FIRST_WORDS = 140;

    static Loss of(String code, List<ContentUnit> units) {
        List<ContentUnit> words = ofKind(ContentUnit.Kind.WORDS, units).toList();
        return new Loss(
                code,
                words.stream().mapToInt(ContentUnit::weight).sum(),
                PlainText.shortened(
                        words.stream().map(ContentUnit::value).collect(Collectors.joining(" ")), FIRST_WORDS),
                ofKind(ContentUnit.Kind.PICTURE, units).map(ContentUnit::name).toList(),
                ofKind(ContentUnit.Kind.LINK, units).map(ContentUnit::name).toList());
    }

    /** The sentence that names it. */
    String named() {
        List<String> parts = new ArrayList<>();
        if (words > 0) {
            parts.add(PlainText.count(words, "word") + ", “" + text + "”");
        }
        if (!pictures.isEmpty()) {
            parts.add((pictures.size() == 1 ? "the picture " : "the pictures ") + String.join(", ", pictures));
        }
        if (!links.isEmpty()) {
            parts.add((links.size() == 1 ? "the link " : "the links ") + String.join(", ", links));
        }
        return "Lost: " + String.join("; ", parts) + ".";
    }

    private static Stream<ContentUnit> ofKind(ContentUnit.Kind kind, List<ContentUnit> units) {
        return units.stream().filter(unit -> unit.kind() == kind);
    }
}
