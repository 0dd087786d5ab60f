package io.sitelift.internal.landing.sections;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Cuts passages into what a section's plain fields can hold: a line of words, a link or a picture. In a {@code menu}, each link stands apart from the words beside it. */
record PlainLines(SourcePage page, boolean menu) {
    /** After a line of this length, a break within a sentence only shapes the paragraph. */
    private static final int FULL_LINE = 40;

    private static final int LARGEST_ICON_PX = 64;

    List<Passage> of(List<Passage> passages) {
        return passages.stream()
                .filter(passage -> !isLabel(passage))
                .flatMap(passage -> of(passage).stream())
                .toList();
    }

    /** A field has its label's words already. */
    private boolean isLabel(Passage passage) {
        return !passage.is(Passage.FIELD) && passage.node().within(page.controls()::isLabel);
    }

    private List<Passage> of(Passage passage) {
        List<Passage> lines = new ArrayList<>();
        if (passage.flow() instanceof Flow.Grid grid) {
            grid.rows().forEach(row -> lines.add(text(passage, row(row))));
        } else if (passage.flow() instanceof Flow.Code code) {
            code.text().lines().forEach(line -> lines.add(text(passage, List.of(Span.text(line)))));
        } else if (passage.flow() instanceof Flow.Bullets list) {
            list.entries().forEach(entry -> lines.addAll(line(passage, entry.spans(), "• ")));
        } else if (passage.is(Passage.TEXT, Passage.LINK)
                || (passage.isPicture() && passage.spans().size() > 1)) {
            betweenBreaks(passage.spans()).forEach(spans -> lines.addAll(line(passage, spans, "")));
        } else {
            lines.add(passage);
        }
        return lines;
    }

    /** A line that is nothing but links, as a menu is, gives a passage for each. */
    private List<Passage> line(Passage whole, List<Span> spans, String bullet) {
        List<Passage> parts = new ArrayList<>();
        spans.stream().filter(span -> span.is(Span.Kind.PICTURE)).forEach(span -> parts.add(picture(whole, span)));
        List<List<Span>> worded = Span.byLink(spans).stream()
                .filter(run -> hasWords(Span.words(run)))
                .toList();
        if (menu || worded.stream().allMatch(run -> run.get(0).href() != null)) {
            for (List<Span> run : worded) {
                (run.get(0).href() == null ? Optional.of(text(whole, run)) : link(whole, run)).ifPresent(parts::add);
            }
        } else {
            parts.add(text(
                    whole,
                    Stream.concat(Stream.of(Span.text(bullet)), spans.stream()).toList()));
        }
        return parts;
    }

    /** Whether it is more than an arrow, a bar or another sign. */
    static boolean hasWords(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    private static List<List<Span>> betweenBreaks(List<Span> spans) {
        List<List<Span>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < spans.size(); i++) {
            List<Span> line = lines.get(lines.size() - 1);
            boolean sentenceGoesOn =
                    i + 1 < spans.size() && spans.get(i + 1).text().matches("(?s)\\p{Ll}.*");
            if (spans.get(i).is(Span.Kind.BREAK)
                    && !(sentenceGoesOn && Span.words(line).length() >= FULL_LINE)) {
                lines.add(new ArrayList<>());
            } else {
                line.add(spans.get(i));
            }
        }
        return lines;
    }

    private static List<Span> row(List<Cell> cells) {
        List<Span> spans = new ArrayList<>();
        for (Cell cell : cells) {
            spans.add(Span.text(spans.isEmpty() ? "" : " ·"));
            Flow.rewritten(cell.content(), line -> {
                spans.add(Span.text(" "));
                spans.addAll(line);
                return line;
            });
        }
        return spans;
    }

    private static Passage text(Passage whole, List<Span> spans) {
        return whole.with(new Flow.Paragraph(spans)).as(Passage.TEXT);
    }

    /**
     * The reader makes up words for a link that shows none. A link to a file needs them. One to a page that lies over a
     * card keeps only its address, and a social icon is left out.
     */
    private Optional<Passage> link(Passage whole, List<Span> run) {
        String words = Span.words(run).replace(" ", "");
        String href = Fields.text(run.get(0).href());
        Predicate<Node> leadsThere = node -> node.isLink() && href.equals(page.target(node));
        Node link = nearest(
                        whole,
                        leadsThere.and(node -> node.text().replace(" ", "").contains(words)))
                .or(() -> nearest(whole, leadsThere.and(node -> isWordless(node) && !href.equals(Filler.NOWHERE))))
                .orElse(whole.node());
        if (link.isLink() && isWordless(link) && Filler.isPage(href)) {
            return Optional.of(new Passage(Flow.Paragraph.of(Span.link("", href)), Passage.LINK, link, link.box()))
                    .filter(cover -> cover.rect().height() > LARGEST_ICON_PX);
        }
        List<Node> texts = link.subtree().stream()
                .filter(node -> node.isText() && node.characters() > 0)
                .toList();
        Rect box = texts.stream().map(Node::visible).reduce(Rect.NONE, Rect::union);
        return Optional.of(
                new Passage(new Flow.Paragraph(run), Passage.LINK, texts.isEmpty() ? link : texts.get(0), box));
    }

    private static boolean isWordless(Node link) {
        return link.characters() <= (link.shows() ? link.hiddenCharacters() : 0);
    }

    private Passage picture(Passage whole, Span picture) {
        Node image = nearest(
                        whole,
                        node -> node.is("svg")
                                ? picture.source().startsWith("data:image/svg")
                                : node.is("img")
                                        && page.pictures()
                                                .ofImage(node, page.tree())
                                                .equals(Optional.of(picture.source())))
                .orElse(whole.node());
        return new Passage(Flow.Paragraph.of(picture), Passage.ICON, image, image.box());
    }

    /** A passage knows one of its nodes only, and its other spans come from nodes around that. */
    private static Optional<Node> nearest(Passage passage, Predicate<Node> test) {
        return passage.node()
                .closest(above -> above.holds(test))
                .flatMap(above -> above.subtree().stream().filter(test).findFirst());
    }
}
