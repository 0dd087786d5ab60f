package io.sitelift.internal.read;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes MathML on one line, as people type it: a document has no other place for a formula. */
final class Formulas {
    private static final Set<String> UNSEEN = Set.of("annotation", "annotation-xml", "mphantom");
    private static final Pattern INVISIBLE_OPERATOR = Pattern.compile("[\\u2061-\\u2064]");

    private final List<Span> spans = new ArrayList<>();

    private Formulas() {}

    /** The math element that the node is, or that it draws: KaTeX and MathJax hide theirs beside the drawing. */
    static Optional<Node> of(Node node) {
        if (node.is("math")) {
            return Optional.of(node);
        }
        List<Node> parts = node.filledChildren();
        if (parts.size() != 2 || node.children().size() > 3) {
            return Optional.empty();
        }
        for (Node drawing : parts) {
            Node other = parts.get(drawing.equals(parts.get(0)) ? 1 : 0);
            if (drawing.attribute("aria-hidden").equals("true")
                    && other.children().size() == 1) {
                Node inner = other.children().get(0);
                if (inner.is("math")) {
                    return Optional.of(inner);
                }
            }
        }
        return Optional.empty();
    }

    static List<Span> spans(Node math, TextContext look) {
        Formulas formula = new Formulas();
        formula.write(math, look);
        return formula.spans;
    }

    private void write(Node node, TextContext look) {
        List<Node> parts = node.children().stream().filter(Node::isElement).toList();
        if (UNSEEN.contains(node.name())) {
            return;
        }
        if (parts.isEmpty()) {
            String text = INVISIBLE_OPERATOR.matcher(node.text()).replaceAll("");
            boolean spaced = node.is("mo") && text.matches("[=<>≤≥≈≠]");
            add(spaced ? " " + text + " " : text, look);
        } else if (node.is("mfrac") && parts.size() == 2) {
            operand(parts.get(0), look);
            add("/", look);
            operand(parts.get(1), look);
        } else if (node.is("msqrt")) {
            add("√", look);
            operand(parts, look);
        } else if (node.is("mroot") && parts.size() == 2) {
            write(parts.get(1), look.with(Span.Mark.SUPERSCRIPT));
            add("√", look);
            operand(parts.get(0), look);
        } else if (node.name().matches("msub|msup|msubsup|munder|mover|munderover")) {
            scripts(node, parts, look);
        } else {
            String between = node.is("mtable") ? "; " : node.is("mtr") ? ", " : "";
            for (Node part : parts) {
                add(part.equals(parts.get(0)) ? "" : between, look);
                write(part, look);
            }
        }
    }

    private void scripts(Node node, List<Node> parts, TextContext look) {
        write(parts.get(0), look);
        for (int i = 1; i < parts.size(); i++) {
            boolean above = i == 2 || node.is("msup") || node.is("mover");
            write(parts.get(i), look.with(above ? Span.Mark.SUPERSCRIPT : Span.Mark.SUBSCRIPT));
        }
    }

    private void operand(Node part, TextContext look) {
        operand(List.of(part), look);
    }

    /** On one line, only brackets show how far a fraction's bar or a root's reaches. */
    private void operand(List<Node> parts, TextContext look) {
        boolean compound = parts.stream().mapToInt(Node::leaves).sum() > 1;
        add(compound ? "(" : "", look);
        parts.forEach(part -> write(part, look));
        add(compound ? ")" : "", look);
    }

    private void add(String text, TextContext look) {
        if (!text.isEmpty()) {
            spans.add(look.span().withText(text));
        }
    }
}
