package io.sitelift.internal.read;

import io.sitelift.internal.page.Node;
import java.util.Optional;

/** Writes into a line what a browser sets in a way of its own: formulas, readings, quotes, emoji and ticks. */
final class InlineNotation {
    private InlineNotation() {}

    /** Whether the element is one of those, and has been written whole. */
    static boolean write(Node element, TextContext look, LineBuilder line) {
        Optional<Node> formula = Formulas.of(element);
        if (formula.isPresent()) {
            Formulas.spans(formula.get(), look).forEach(span -> line.attach(span.text(), span, element));
            return true;
        }
        Optional<String> text = element.is("rt")
                ? Optional.of(element.text()).filter(words -> !words.isEmpty()).map(reading -> "(" + reading + ")")
                : Signs.emoji(element).or(() -> Signs.answer(element));
        text.ifPresent(words -> line.attach(words, look.span(), element));
        return text.isPresent();
    }

    static void quote(Node element, boolean opening, TextContext look, LineBuilder line) {
        if (element.is("q")) {
            line.attach(Signs.quote(element, opening), look.span(), element);
        }
    }
}
