package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks part of a page in document order and gives its content as passages. One instance does one reading. */
public final class ContentReader {

    private final SourcePage page;
    private final Predicate<Node> foreign;
    private final HiddenScope reach;
    private final Hidden hidden;
    private final Media media;
    private final List<Passage> passages = new ArrayList<>();
    private final LineBuilder line = new LineBuilder();
    private boolean onOneLine;
    private boolean boxEnded;
    private int contentRead;

    private ContentReader(SourcePage page, Predicate<Node> foreign, HiddenScope reach, Hidden hidden) {
        this.page = page;
        this.foreign = foreign;
        this.reach = reach;
        this.hidden = hidden;
        media = new Media(page);
    }

    /** A root is read whether or not it is on show. {@code foreign} says which nodes belong to something else. */
    public static List<Passage> read(SourcePage page, List<Node> roots, Predicate<Node> foreign, HiddenScope reach) {
        ContentReader reader = new ContentReader(page, foreign, reach, new Hidden(page, roots, reach));
        for (Node root : roots) {
            reader.walk(root, TextContext.at(root, page, !root.shows()), true);
            if (root.isElement() && (!Inlines.isInline(root) || root.isControl())) {
                reader.endLine();
            }
        }
        reader.endLine();
        return Links.settle(reader.passages);
    }

    private List<Passage> readApart(Node node, TextContext look) {
        ContentReader reader = new ContentReader(page, foreign, reach, hidden);
        reader.walk(node, look, false);
        reader.endLine();
        contentRead += reader.contentRead;
        return Links.settle(reader.passages);
    }

    private void walk(Node node, TextContext outer, boolean root) {
        if (foreign.test(node)) {
            endLine();
        } else if (!root && page.isDropped(node)) {
            boundary(node);
        } else if (node.isText()) {
            text(node, outer);
        } else if (node.isPseudo()) {
            media.background(node, null).ifPresent(this::emit);
            media.noteGlyph(node);
            Signs.generatedWords(node).filter(words -> !outer.muted()).ifPresent(words -> words(node, words, outer));
        } else if (LinkLists.isJumpMenu(node) && (node.shows() || outer.unveiled())) {
            LinkLists.prompt(node).ifPresent(this::emit);
            LinkLists.of(node, page).ifPresent(this::emit);
        } else if (page.controls().isField(node)) {
            emit(Passage.of(Passage.FIELD, node, Span.text(page.controls().label(node))));
        } else if (SourcePage.isMachinery(node)) {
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

    private void text(Node node, TextContext look) {
        String words = Words.tidy(node.ownText());
        boolean inClosedDetails = node.closest(Node::isElement)
                .filter(parent -> parent.is("details"))
                .isPresent();
        boolean clipped = node.box().height() > 2
                && node.box().x() >= 0
                && node.closest(Node::isElement).filter(Node::shows).isPresent();
        if (words.isEmpty()) {
            words(node, node.ownText(), look);
        } else if ((node.shows() || look.unveiled() || inClosedDetails || clipped)
                && !look.muted()
                && !Inlines.isIconLetter(node, words)
                && (node.shows() || !hidden.isHoverCopy(node))) {
            words(node, node.ownText(), look);
        }
    }

    private void words(Node node, String text, TextContext look) {
        if (!Words.tidy(text).isEmpty()) {
            if (boxEnded && onOneLine && page.keepsLook() && line.liesAbove(node)) {
                line.lineBreak();
            } else if (boxEnded && !line.runsOnWith(node)) {
                endLine();
                line.space();
            }
            boxEnded = false;
            contentRead++;
        }
        String[] lines = Inlines.keepsBreaks(node) ? text.split("\n", -1) : new String[] {text};
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                lineBreak();
            }
            line.text(node, lines[i], look.span());
        }
    }

    private void element(Node node, TextContext outer) {
        TextContext look = outer.within(node, page);
        if (InlineNotation.write(node, outer, line)) {
            contentRead++;
            return;
        }
        Optional<String> icon = look.unveiled() || node.visible().hasArea() ? page.icon(node) : Optional.empty();
        if (icon.isPresent()) {
            boundary(node);
            line.add(Span.icon(icon.get()).linkedTo(look.href()), node);
            contentRead++;
            boundary(node);
            return;
        }
        if (node.isMedia() || node.is("input")) {
            FormControls.shownText(node, look.href()).ifPresent(this::emit);
            if (!FormControls.isControl(node)) {
                media.of(node, look.href()).ifPresent(this::picture);
                LinkLists.of(node, page).ifPresent(this::emit);
            }
            return;
        }
        if (look.unveiled() || node.visible().hasArea()) {
            media.background(node, look.href()).ifPresent(this::picture);
        }
        if (node.is("br") && !node.laidOut() && node.closest(Node::shows).equals(Optional.ofNullable(node.parent()))) {
            line.space();
        } else if (node.is("br")) {
            lineBreak();
        } else if (node.is("hr") && node.visible().hasArea()) {
            emit(Passage.of(Passage.DIVIDER, node));
        } else if (SourcePage.leadsSomewhere(node)) {
            link(node, look);
        } else if (onOneLine || !structure(node, look)) {
            box(node, look);
        }
    }

    /** Whether the element is one of those that have a form of their own in a document, and has been read as that. */
    private boolean structure(Node node, TextContext look) {
        if (node.isHeading()) {
            oneLine(node, look, found -> Headings.of(node, found));
        } else if (Listings.isListing(node)) {
            emit(Listings.of(node, page));
        } else if (node.is("ul") || node.is("ol")) {
            endLine();
            List<List<Passage>> entries = node.children().stream()
                    .map(child -> readApart(child, look))
                    .filter(entry -> !entry.isEmpty())
                    .toList();
            passages.addAll(Lists.of(node, entries, reach == HiddenScope.MENU, page));
        } else if (node.is("table") && Tables.holdsData(node, page.isData(node)) && !node.holds(foreign)) {
            endLine();
            passages.addAll(Tables.of(node, cell -> readApart(cell, look)));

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

    private void box(Node node, TextContext look) {
        boundary(node);
        InlineNotation.quote(node, true, look, line);
        node.children().forEach(child -> walk(child, look, false));
        InlineNotation.quote(node, false, look, line);
        boundary(node);
        Media.progress(node).ifPresent(this::emit);
    }

    private void boundary(Node node) {
        if (node.isText()
                || (Inlines.isInline(node) && !page.standsApart(node))
                || (node.leaves() == 0 && Inlines.isPhrasing(node))) {
            return;
        }
        if (onOneLine || ((Inlines.isPhrasing(node) || node.is("div")) && node.laidOut() && !page.standsApart(node))) {
            boxEnded = true;
        } else {
            endLine();
        }
    }

    private void link(Node node, TextContext look) {
        String href = look.href();

        int before = contentRead;
        int from = passages.size();
        Optional<Span.Mark> button =
                onOneLine || reach == HiddenScope.MENU || href == null ? Optional.empty() : Links.buttonMark(node);
        if (button.isPresent()) {
            oneLine(
                    node,
                    new TextContext(Set.of(), href, look.unveiled(), false),
                    found -> Links.button(found, button.get()));
        } else if (page.keepsLook() && !onOneLine && Links.isIconButton(node)) {
            endLine();
            box(node, look);
            endLine();
        } else if (Links.isBoxed(node)) {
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
    private void oneLine(Node node, TextContext look, UnaryOperator<Passage> shape) {
        endLine();
        onOneLine = true;
        node.children().forEach(child -> walk(child, look, false));
        onOneLine = false;
        line.take().map(shape).ifPresent(passages::add);
    }

    private void picture(Passage picture) {
        if (!onOneLine && !boxEnded && Media.standsInLine(picture)) {
            line.add(picture.spans().get(0), picture.node());
            contentRead++;
        } else {
            emit(picture);
        }
    }

    /** Two in a row are how old pages end a paragraph. */
    private void lineBreak() {
        if (line.endsInBreak()) {
            endLine();
        } else if (onOneLine && !page.keepsLook()) {
            line.space();
        } else {
            line.lineBreak();
        }
    }

    private void emit(Passage passage) {
        endLine();
        if (passages.isEmpty() || !Media.isLayerOf(passages.get(passages.size() - 1), passage)) {
            passages.add(passage);
        }
        contentRead += passage.is(Passage.BACKDROP) ? 0 : 1;
    }

    private void endLine() {
        if (!onOneLine) {
            line.take().ifPresent(passages::add);
            boxEnded = false;
        }
    }
}
