package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The paragraph that is being read. It collapses white space as a browser does. */
final class LineBuilder {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Co}\\p{Cc}\\u200b\\ufeff&&[^\\s]]");

    private final List<Span> spans = new ArrayList<>();
    private final List<Node> parts = new ArrayList<>();
    private @Nullable Node main;
    private @Nullable Node lastText;
    private Rect rect = Rect.NONE;
    private boolean spaceDue;

    /** {@code look} is a span without text that has the emphasis and the link. */
    void text(Node node, String written, Span look) {
        String text = SPACE.matcher(UNPRINTABLE.matcher(written).replaceAll("")).replaceAll(" ");
        if (text.isBlank()) {
            spaceDue |= !text.isEmpty();
            return;
        }
        // Margins keep words apart that have no space between them.
        spaceDue |= text.startsWith(" ")
                || startsAnotherLine(node)
                || (isBeside(node) && gap(node) > node.style().fontSize() / 5);
        add(look.withText(text.strip()), node);
        lastText = node;
        spaceDue = text.endsWith(" ");
    }

    void add(Span span, Node node) {
        if (spaceDue && !spans.isEmpty() && !last().is(Span.Kind.BREAK)) {
            Set<Span.Mark> shared = new HashSet<>(last().marks());
            shared.retainAll(span.marks());
            append(Span.text(" ")
                    .withMarks(shared)
                    .linkedTo(Objects.equals(last().href(), span.href()) ? span.href() : null));
        }
        append(span);
        parts.add(node);
        spaceDue = false;
        if (main == null
                || (node.isText()
                        && (!main.isText()
                                || node.style().fontSize() > main.style().fontSize()))) {
            main = node;
        }
        rect = rect.union(node.box());
    }

    /** Adds words that stand close to those around them, wherever their boxes are. */
    void attach(String text, Span look, Node node) {
        lastText = null;
        text(node, text, look);
        lastText = null;
    }

    void space() {
        spaceDue = true;
    }

    void lineBreak() {
        if (!spans.isEmpty() && !endsInBreak()) {
            spans.add(Span.BREAK);
        }
    }

    boolean endsInBreak() {
        return !spans.isEmpty() && last().is(Span.Kind.BREAK);
    }

    /** Whether the text follows closely on the same line, though it may be in a box of its own. */
    boolean runsOnWith(Node text) {
        return isBeside(text) && gap(text) < text.style().fontSize();
    }

    /** Whether the text starts below all that has been read. */
    boolean liesAbove(Node text) {
        return rect.hasArea() && text.box().centreY() > rect.bottom();
    }

    /** What has been read, with a role by its content; empty if nothing. The line then starts afresh. */
    Optional<Passage> take() {
        if (endsInBreak()) {
            spans.remove(spans.size() - 1);
        }
        List<Span> all = List.copyOf(spans);
        boolean linked = all.stream().allMatch(span -> span.href() != null);
        String role = Span.words(all).isEmpty() ? Passage.ICON : linked ? Passage.LINK : Passage.TEXT;
        Optional<Passage> passage = Optional.ofNullable(main)
                .map(node -> new Passage(new Flow.Paragraph(all), role, node, rect, List.copyOf(parts)));
        spans.clear();
        parts.clear();
        main = null;
        lastText = null;
        rect = Rect.NONE;
        spaceDue = false;
        return passage;
    }

    /** Boxes within a line wrap without any space between them. */
    private boolean startsAnotherLine(Node text) {
        return lastText != null
                && text.style().is(StyleProperty.DISPLAY, "inline-block")
                && lastText.box().hasArea()
                && text.box().x() < lastText.box().x()
                && text.box().y() > lastText.box().centreY();
    }

    private boolean isBeside(Node text) {
        if (lastText == null || !isOneLine(lastText) || !isOneLine(text)) {
            return false;
        }
        Rect before = lastText.box();
        int shared = Math.min(before.bottom(), text.box().bottom())
                - Math.max(before.y(), text.box().y());
        return shared * 2 > Math.min(before.height(), text.box().height());
    }

    private int gap(Node text) {
        Rect before = Objects.requireNonNull(lastText).box();
        return Math.max(text.box().x() - before.right(), before.x() - text.box().right());
    }

    private static boolean isOneLine(Node text) {
        return text.box().hasArea() && text.box().height() < text.style().fontSize() * 1.9;
    }

    private Span last() {
        return spans.get(spans.size() - 1);
    }

    private void append(Span span) {
        if (!spans.isEmpty() && span.is(Span.Kind.TEXT) && last().withText("").equals(span.withText(""))) {
            spans.set(spans.size() - 1, span.withText(last().text() + span.text()));
        } else {
            spans.add(span);
        }
    }
}
