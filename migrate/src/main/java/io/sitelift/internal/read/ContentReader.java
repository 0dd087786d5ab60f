package io.sitelift.internal.read;

import io.sitelift.internal.detect.dom.Node;
import io.sitelift.internal.detect.dom.Words;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Walks part of a page in document order and gives its content as passages. One instance does one reading. */
public final class ContentReader {
    private static final Set<String> NO_CONTENT =
            Set.of("head", "script", "style", "noscript", "template", "datalist", "rp");

    private final SourcePage page;
    private final Predicate<Node> foreign;
    private final Reach reach;
    private final Hidden hidden;
    private final Media media;
    private final List<Passage> passages = new ArrayList<>();
    private final Line line = new Line();
    private boolean onOneLine;
    private boolean boxEnded;
    private int contentRead;

    private ContentReader(SourcePage page, Predicate<Node> foreign, Reach reach, Hidden hidden) {
        this.page = page;
        this.foreign = foreign;
        this.reach = reach;
        this.hidden = hidden;
        media = new Media(page);
    }

    /** A root is read whether or not it is on show. {@code foreign} says which nodes belong to something else. */
    public static List<Passage> read(SourcePage page, List<Node> roots, Predicate<Node> foreign, Reach reach) {
        ContentReader reader = new ContentReader(page, foreign, reach, new Hidden(page, roots, reach));
        for (Node root : roots) {
            reader.walk(root, Look.at(root, page, !root.shows()), true);
            if (root.isElement() && (!Inlines.isInline(root) || root.isControl())) {
                reader.endLine();
            }
        }
        reader.endLine();
        return Links.settle(reader.passages);
    }

    private List<Passage> readApart(Node node, Look look) {
        ContentReader reader = new ContentReader(page, foreign, reach, hidden);
        reader.walk(node, look, false);
        reader.endLine();
        contentRead += reader.contentRead;
        return Links.settle(reader.passages);
    }

    private void walk(Node node, Look outer, boolean root) {
        if (foreign.test(node) || (!root && page.isDropped(node))) {
            endLine();
        } else if (node.isText()) {
            text(node, outer);
        } else if (node.isPseudo()) {
            media.background(node, null).ifPresent(this::emit);
            media.noteGlyph(node);
        } else if (page.controls().isField(node)) {
            emit(Passage.of(Passage.FIELD, node, Span.text(page.controls().label(node))));
        } else if (NO_CONTENT.contains(node.name())) {
            return;
        } else if (root
                || node.shows()
                || node.leaves() == 0
                || (node.isLink() && node.visible().hasArea() && node.characters() < 60 && !outer.unveiled())) {
            element(node, outer);
        } else if (outer.unveiled() ? !hidden.isClutter(node) : hidden.keeps(node)) {
            element(node, outer.unveil());
        }
    }

    private void text(Node node, Look look) {
        String words = Words.tidy(node.ownText());
        boolean inClosedDetails = node.closest(Node::isElement)
                .filter(parent -> parent.is("details"))
                .isPresent();
        boolean clipped = node.box().height() > 2
                && node.box().x() >= 0
                && node.closest(Node::isElement).filter(Node::shows).isPresent();
        if (words.isEmpty()) {
            line.text(node, look.span());
        } else if ((node.shows() || look.unveiled() || inClosedDetails || clipped)
                && !look.muted()
                && !Inlines.isIconLetter(node, words)) {
            if (boxEnded && !line.runsOnWith(node)) {
                endLine();
                line.space();
            }
            boxEnded = false;
            line.text(node, look.span());
            contentRead++;
        }
    }

    private void element(Node node, Look outer) {
        Look look = outer.within(node, page);
        if (node.isMedia() || node.is("input")) {
            if (!FormControls.isControl(node)) {
                media.of(node, look.href()).ifPresent(this::picture);
            }
            return;
        }
        if (look.unveiled() || node.visible().hasArea()) {
            media.background(node, look.href()).ifPresent(this::picture);
        }
        if (node.is("br")) {
            lineBreak(node);
        } else if (node.is("hr") && node.visible().hasArea()) {
            emit(Passage.of(Passage.DIVIDER, node));
        } else if (node.isLink()) {
            link(node, look);
        } else if (onOneLine || !structure(node, look)) {
            box(node, look);
        }
    }

    /** Whether the element is one of those that have a form of their own in a document, and has been read as that. */
    private boolean structure(Node node, Look look) {
        if (node.isHeading()) {
            String level = node.hasRole("heading")
                    ? node.attribute("aria-level")
                    : node.name().substring(1);
            oneLine(
                    node,
                    look,
                    found -> found.with(
                                    Headings.of(level.matches("[1-6]") ? Integer.parseInt(level) : 2, found.spans()))
                            .as(Passage.HEADING));
        } else if (node.is("ul") || node.is("ol")) {
            endLine();
            List<List<Passage>> entries = node.children().stream()
                    .map(child -> readApart(child, look))
                    .filter(entry -> !entry.isEmpty())
                    .toList();
            passages.addAll(Lists.of(node, entries, reach == Reach.MENU));
        } else if (node.is("table") && Tables.holdsData(node, page.isData(node)) && !node.holds(foreign)) {
            endLine();
            passages.addAll(Tables.of(node, cell -> readApart(cell, look)));
        } else if (node.is("pre") && !node.text().isEmpty() && !node.holds(Node::isLink)) {
            String text = node.subtree().stream()
                    .map(part -> part.is("br") ? "\n" : part.ownText())
                    .collect(Collectors.joining());
            emit(new Passage(
                    new Flow.Code(text.stripTrailing().replaceFirst("^\\s*\n", "")), Passage.TEXT, node, node.box()));
        } else if (node.is("blockquote")) {
            endLine();
            int from = passages.size();
            box(node, look);
            endLine();
            passages.subList(from, passages.size())
                    .replaceAll(found -> found.is(Passage.TEXT) && found.isWorded()
                            ? found.with(new Flow.Quote(found.spans()))
                            : found);
        } else {
            return false;
        }
        return true;
    }

    private void box(Node node, Look look) {
        boundary(node);
        node.children().forEach(child -> walk(child, look, false));
        boundary(node);
        if (node.hasRole("progressbar")
                && node.characters() == 0
                && node.attribute("aria-valuenow").matches("[\\d.]+")
                && node.closest(above -> above.characters() > 0)
                        .filter(above -> !above.text().contains(node.attribute("aria-valuenow")))
                        .isPresent()) {
            emit(Passage.of(Passage.TEXT, node, Span.text(node.attribute("aria-valuenow") + "%")));
        }
    }

    private void boundary(Node node) {
        if ((Inlines.isInline(node) && !page.standsApart(node)) || (node.leaves() == 0 && Inlines.isPhrasing(node))) {
            return;
        }
        if (onOneLine || ((Inlines.isPhrasing(node) || node.is("div")) && node.laidOut() && !page.standsApart(node))) {
            boxEnded = true;
        } else {
            endLine();
        }
    }

    private void link(Node node, Look look) {
        String href = look.href();
        if (href == null && !onOneLine && Links.buttonMark(node).isPresent()) {
            page.note(
                    "not-carried",
                    "The button “" + node.text() + "” ran a script, and is now plain text. Give it a link.");
        }
        int before = contentRead;
        int from = passages.size();
        Optional<Span.Mark> button =
                onOneLine || reach == Reach.MENU || href == null ? Optional.empty() : Links.buttonMark(node);
        if (button.isPresent()) {
            oneLine(
                    node,
                    new Look(Set.of(), href, look.unveiled(), false),
                    found -> found.with(new Flow.Paragraph(found.spans().stream()
                                    .map(span -> span.withMarks(Set.of(button.get())))
                                    .toList()))
                            .as(Passage.BUTTON));
        } else if (!Inlines.isInline(node)
                || node.holds(part ->
                        part.isElement() && !part.isMedia() && part.characters() > 0 && !Inlines.isInline(part))) {
            boolean whole = !onOneLine && node.leaves() > 1;
            if (whole) {
                endLine();
                from = passages.size();
            }
            box(node, look);
            if (whole) {
                endLine();
                Links.narrow(passages.subList(from, passages.size()));
            }
        } else {
            box(node, look);
        }
        boolean leadsAway =
                href != null && !href.equals("#") && !node.attribute("href").startsWith("#");
        if (href != null
                && contentRead == before
                && leadsAway
                && (look.unveiled() || node.holds(part -> part.visible().hasArea()))) {
            emit(Links.bare(node, href));
        }
    }

    /** Reads a heading or a button. EDS wants neither to hold a picture, so pictures go before it. */
    private void oneLine(Node node, Look look, UnaryOperator<Passage> shape) {
        endLine();
        onOneLine = true;
        node.children().forEach(child -> walk(child, look, false));
        onOneLine = false;
        line.take().map(shape).ifPresent(passages::add);
    }

    private void picture(Passage picture) {
        if (picture.isPicture()
                && !picture.is(Passage.BACKDROP)
                && !onOneLine
                && picture.rect().hasArea()
                && picture.rect().height() <= Media.IN_LINE_PX
                && picture.is(Passage.ICON)
                && !boxEnded
                && picture.node().style().get(StyleProperty.DISPLAY).startsWith("inline")) {
            line.add(picture.spans().get(0), picture.node());
            contentRead++;
        } else {
            emit(picture);
        }
    }

    /** Two in a row are how old pages end a paragraph. */
    private void lineBreak(Node node) {
        if (!node.laidOut() && node.closest(Node::shows).equals(Optional.ofNullable(node.parent()))) {
            line.space();
        } else if (line.endsInBreak()) {
            endLine();
        } else if (onOneLine) {
            line.space();
        } else {
            line.lineBreak();
        }
    }

    private void emit(Passage passage) {
        endLine();
        passages.add(passage);
        contentRead += passage.is(Passage.BACKDROP) ? 0 : 1;
    }

    private void endLine() {
        if (!onOneLine) {
            line.take().ifPresent(passages::add);
            boxEnded = false;
        }
    }
}
