package io.sitelift.internal.site.sketch;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.Inlines;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Optional;

/**
 * A symbol that a font draws in an element that has nothing else to show.
 *
 * @param pseudo the pseudo-element that holds it; empty if the element does
 */
public record Glyph(String text, String families, String weight, String pseudo) {
    public static Optional<Glyph> of(Node element) {
        if (element.isMedia()
                || element.children().stream()
                        .anyMatch(child -> child.isElement()
                                && (child.leaves() > 0 || of(child).isPresent()))) {
            return Optional.empty();
        }
        for (Node child : element.children()) {
            String text = child.isText()
                    ? Words.tidy(child.ownText())
                    : child.style().get(StyleProperty.CONTENT).replaceAll("^\"|\"( / .*)?$", "");
            boolean symbol = child.isText()
                    ? !text.isEmpty() && Inlines.isIconLetter(child, text)
                    : child.isPseudo()
                            && element.characters() == 0
                            && text.codePoints().count() == 1
                            && (text.matches("\\p{Co}") || child.style().iconFont());
            if (symbol) {
                return Optional.of(new Glyph(
                        text,
                        child.style().get(StyleProperty.FONT_FAMILY),
                        child.style().get(StyleProperty.FONT_WEIGHT),
                        child.isPseudo() ? child.name() : ""));
            }
        }
        return Optional.empty();
    }
}
