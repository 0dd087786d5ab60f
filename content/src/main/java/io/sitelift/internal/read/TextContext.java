package io.sitelift.internal.read;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Style;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the elements around a piece of text make of it.
 *
 * @param unveiled whether it lies in something hidden that is kept
 * @param muted whether it lies in a field's label, whose words go into the form's sheet
 */
record TextContext(Set<Span.Mark> marks, @Nullable String href, boolean unveiled, boolean muted) {
    private static final Map<String, Span.Mark> TAGS = Map.ofEntries(
            Map.entry("b", Span.Mark.BOLD),
            Map.entry("strong", Span.Mark.BOLD),
            Map.entry("dt", Span.Mark.BOLD),
            Map.entry("i", Span.Mark.ITALIC),
            Map.entry("em", Span.Mark.ITALIC),
            Map.entry("cite", Span.Mark.ITALIC),
            Map.entry("u", Span.Mark.UNDERLINE),
            Map.entry("s", Span.Mark.STRIKE),
            Map.entry("del", Span.Mark.STRIKE),
            Map.entry("strike", Span.Mark.STRIKE),
            Map.entry("sub", Span.Mark.SUBSCRIPT),
            Map.entry("sup", Span.Mark.SUPERSCRIPT),
            Map.entry("code", Span.Mark.CODE),
            Map.entry("kbd", Span.Mark.CODE),
            Map.entry("tt", Span.Mark.CODE),
            Map.entry("samp", Span.Mark.CODE));

    /** The look at a root, which may lie within a link. */
    static TextContext at(Node root, SourcePage page, boolean unveiled) {
        return new TextContext(
                Set.of(),
                root.closest(SourcePage::leadsSomewhere).map(page::target).orElse(null),
                unveiled,
                false);
    }

    /** The look within an element. Styles count where they change something, and never for a link, which would become a button. */
    TextContext within(Node element, SourcePage page) {
        TextContext look = new TextContext(
                marks,
                SourcePage.leadsSomewhere(element) ? page.target(element) : href,
                unveiled,
                !element.isLink() && (muted || page.controls().isLabel(element)));
        Span.Mark mark = TAGS.get(element.name());
        look = mark == null ? look : look.with(mark);
        Node parent = element.parent();
        if (parent == null || !element.laidOut()) {
            return look;
        }
        Style style = element.style();
        // Words of the usual size are raised or lowered only to line up with an icon.
        String raised = style.fontSize() < parent.style().fontSize() ? alignment(element, parent) : "";
        look = raised.equals("super") ? look.with(Span.Mark.SUPERSCRIPT) : look;
        look = raised.equals("sub") ? look.with(Span.Mark.SUBSCRIPT) : look;
        if (look.href != null || element.holds(Node::isLink)) {
            return look;
        }
        look = page.keepsLook() && isAccent(element, parent) ? look.with(Span.Mark.ITALIC) : look;
        // The line under an abbreviation or a control says that it reacts, which it no longer does.
        boolean underlined = style.get(StyleProperty.TEXT_DECORATION_LINE).contains("underline")
                && !element.is("abbr")
                && !element.isControl();
        look = underlined ? look.with(Span.Mark.UNDERLINE) : look;
        look = style.bold() && !parent.style().bold() ? look.with(Span.Mark.BOLD) : look;
        look = style.italic() && !parent.style().italic() ? look.with(Span.Mark.ITALIC) : look;
        return style.get(StyleProperty.TEXT_DECORATION_LINE).contains("line-through")
                ? look.with(Span.Mark.STRIKE)
                : look;
    }

    /** Words that stand out from their line. A document has only its marks to say so. */
    private static boolean isAccent(Node element, Node parent) {
        boolean inHeading = parent.closest(Node::isHeading).isPresent();
        if (element.characters() == parent.characters() || !(inHeading || Inlines.isInline(element))) {
            return false;
        }
        boolean marked = TAGS.containsKey(element.name())
                || (element.style().bold() && !parent.style().bold());
        // Where the line is all such elements, its first words are the plain ones.
        Node plain = parent.children().stream()
                .filter(node -> node.isText() && node.characters() > 0)
                .findFirst()
                .orElseGet(() -> firstText(parent));
        Style own = firstText(element).style();
        boolean differs = Stream.of(
                        StyleProperty.COLOR,
                        StyleProperty.FONT_SIZE,
                        StyleProperty.FONT_FAMILY,
                        StyleProperty.FONT_WEIGHT)
                .anyMatch(property -> !own.is(property, plain.style().get(property)));
        return differs && (inHeading || !marked);
    }

    private static Node firstText(Node element) {
        return element.subtree().stream()
                .filter(node -> node.isText() && node.characters() > 0)
                .findFirst()
                .orElse(element);
    }

    /** Styles also raise and lower words by moving them, which shows against the words before. */
    private static String alignment(Node element, Node parent) {
        int place = element.style().is(StyleProperty.POSITION, "relative")
                ? parent.children().indexOf(element)
                : 0;
        Node before = place > 0 ? parent.children().get(place - 1) : element;
        if (!before.isText() || !before.box().hasArea() || !Inlines.isInline(element)) {
            return element.style().get(StyleProperty.VERTICAL_ALIGN);
        }
        double rise = (before.box().bottom() - element.box().bottom())
                / parent.style().fontSize();
        return rise > 0.3 && rise < 1 ? "super" : rise < -0.05 && rise > -0.6 ? "sub" : "";
    }

    TextContext with(Span.Mark mark) {
        Set<Span.Mark> more = new HashSet<>(marks);
        more.add(mark);
        return new TextContext(more, href, unveiled, muted);
    }

    TextContext unveil() {
        return new TextContext(marks, href, true, muted);
    }

    Span span() {
        return Span.text("").withMarks(marks).linkedTo(href);
    }
}
