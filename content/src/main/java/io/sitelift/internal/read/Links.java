package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Style;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import io.sitelift.internal.url.Url;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads links that are more, or less, than a few words. */
final class Links {
    /** The role of a link that shows no words or picture of its own, until it is known whether another leads the same way. */
    private static final String BARE = "bare-link";

    private static final int LONGEST_BUTTON = 60;
    private static final int TALLEST_BUTTON_PX = 90;
    private static final Pattern BUTTON_CLASS = Pattern.compile("(?i)(^|[\\s_-])(btn|button)($|[\\s_-])");

    private Links() {}

    /** The emphasis that makes a button like it in EDS; empty for a plain link. */
    static Optional<Span.Mark> buttonMark(Node link) {
        Node parent = link.parent();
        if (link.characters() == 0
                || link.characters() - (link.shows() ? link.hiddenCharacters() : 0) > LONGEST_BUTTON
                || link.holds(Node::isHeading)
                || (parent != null
                        && parent.children().stream()
                                .anyMatch(node -> node.isText() && Words.hasLetters(node.ownText())))) {
            return Optional.empty();
        }
        if (!link.laidOut()) {
            return Optional.of(Span.Mark.BOLD)
                    .filter(mark ->
                            BUTTON_CLASS.matcher(link.attribute("class")).find());
        }
        List<Style> styles = link.subtree().stream()
                .filter(node -> node.isElement() && node.characters() > 0 && node.laidOut())
                .map(Node::style)
                .toList();
        if (link.box().height() > TALLEST_BUTTON_PX) {
            return Optional.empty();
        }
        return styles.stream().anyMatch(style -> style.filled() || style.gradient())
                ? Optional.of(Span.Mark.BOLD)
                : Optional.of(Span.Mark.ITALIC).filter(mark -> styles.stream().anyMatch(Style::outlined));
    }

    /** The words as a button of this kind. */
    static Passage button(Passage words, Span.Mark mark) {
        List<Span> marked =
                words.spans().stream().map(span -> span.withMarks(Set.of(mark))).toList();
        return words.with(new Flow.Paragraph(marked)).as(Passage.BUTTON);
    }

    /** Whether it is a box without words, that stands in no line of text. */
    static boolean isIconButton(Node link) {
        Node parent = link.parent();
        return link.laidOut()
                && link.characters() == 0
                && !link.style().is(StyleProperty.DISPLAY, "inline")
                && parent != null
                && parent.characters() == 0;
    }

    /** Whether it is a box of its own, or holds such boxes with words. */
    static boolean isBoxed(Node link) {
        return !Inlines.isInline(link)
                || link.holds(part ->
                        part.isElement() && !part.isMedia() && part.characters() > 0 && !Inlines.isInline(part));
    }

    /** Of a link around a whole card, only the pictures and the title stay linked. */
    static void narrow(List<Passage> passages) {
        List<Passage> worded = passages.stream().filter(Passage::isWorded).toList();
        if (worded.size() < 2) {
            return;
        }
        Passage title = worded.stream()
                .filter(passage -> passage.is(Passage.HEADING))
                .findFirst()
                .orElseGet(() -> Collections.max(
                        worded,
                        Comparator.comparingDouble(
                                passage -> passage.node().style().fontSize())));
        passages.replaceAll(passage -> passage.equals(title) || !passage.isWorded()
                ? passage
                : passage.with(passage.flow()
                                .rewritten(line -> line.stream()
                                        .map(span -> span.linkedTo(null))
                                        .toList())
                                .orElseThrow())
                        .as(passage.is(Passage.LINK) ? Passage.TEXT : passage.role()));
    }

    /** Words for a link that is an icon or lies over a card: its label, else where it leads. */
    static Passage bare(Node link, String href) {
        return Passage.of(BARE, link, Span.link(label(link, href), href));
    }

    static String label(Node link, String href) {
        Url parts = Url.of(href);
        return Stream.of(
                        link.attribute("alt"),
                        link.attribute("aria-label"),
                        link.attribute("title"),
                        link.style().iconFont() ? "" : link.text(),
                        parts.isWeb()
                                ? parts.authority().replaceFirst("^www\\.", "")
                                        + parts.path().replaceFirst("/$", "")
                                : href.replaceFirst("^\\w+:", ""))
                .map(Words::tidy)
                .filter(text -> text.codePoints().anyMatch(Character::isLetterOrDigit))
                .findFirst()
                .orElse(href);
    }

    /** Drops the bare links that others make needless. */
    static List<Passage> settle(List<Passage> passages) {
        Set<String> reached = passages.stream()
                .filter(passage -> !passage.is(BARE))
                .flatMap(passage -> passage.flow().allSpans())
                .map(span -> Fields.text(span.href()))
                .collect(Collectors.toCollection(HashSet::new));
        return passages.stream()
                .filter(passage -> !passage.is(BARE)
                        || reached.add(Fields.text(passage.spans().get(0).href())))
                .map(passage -> passage.is(BARE) ? passage.as(Passage.LINK) : passage)
                .toList();
    }
}
