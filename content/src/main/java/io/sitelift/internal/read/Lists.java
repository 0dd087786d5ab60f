package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Tells a list from a layout that is made of list elements, and builds it. */
final class Lists {
    private static final int MOST_LINES_IN_AN_ENTRY = 2;

    private Lists() {}

    /** One list; or the entries' passages as they are, where they are cards and the like. */
    static List<Passage> of(Node list, List<List<Passage>> entries, boolean always, SourcePage page) {
        List<Passage> all = entries.stream().flatMap(List::stream).toList();
        boolean marked = list.children().stream()
                .filter(node -> node.is("li"))
                .findFirst()
                .filter(entry -> entry.laidOut()
                        && entry.style().is(StyleProperty.DISPLAY, "list-item")
                        && !entry.style().is(StyleProperty.LIST_STYLE_TYPE, "none"))
                .isPresent();
        boolean fits = all.stream()
                .noneMatch(passage -> passage.is(Passage.FIELD, Passage.VIDEO, Passage.EMBED, Passage.TABLE)
                        || passage.flow() instanceof Flow.Code);
        int mostLines = page.keepsLook() ? 1 : MOST_LINES_IN_AN_ENTRY;
        boolean plain = all.stream()
                        .noneMatch(
                                passage -> passage.is(Passage.HEADING, Passage.IMAGE, Passage.BACKDROP, Passage.BUTTON))
                && entries.stream()
                        .allMatch(entry ->
                                entry.stream().filter(Passage::isWorded).count() <= mostLines);
        // Without markers, a tree of lists or a row of unworded links is a layout.
        boolean unworded = all.stream().allMatch(passage -> passage.is(Passage.ICON))
                || all.stream()
                        .anyMatch(passage ->
                                passage.is(Passage.LINK) && passage.node().isLink());
        boolean layout = page.keepsLook() && (unworded || all.stream().anyMatch(passage -> passage.is(Passage.LIST)));
        if (all.isEmpty() || !fits || !(always || marked || (plain && !layout))) {
            return all;
        }
        List<Flow.Bullet> bullets = new ArrayList<>();
        entries.forEach(entry -> add(entry, list.is("ol"), bullets));
        noteNumbering(list, all.get(0), page);
        return new Flow.Bullets(bullets, start(list))
                        .rewritten(UnaryOperator.identity())
                        .map(flow -> new Passage(
                                flow,
                                Passage.LIST,
                                all.get(0).node(),
                                all.stream().map(Passage::rect).reduce(Rect.NONE, Rect::union),
                                List.of(list)))
                        .stream()
                        .toList();
    }

    private static int start(Node list) {
        String start = list.attribute("start").strip();
        return list.is("ol") && !list.has("reversed") && start.matches("\\d{1,6}") ? Integer.parseInt(start) : 1;
    }

    /** Other text may refer to an entry by its number or letter. */
    private static void noteNumbering(Node list, Passage first, SourcePage page) {
        String named = "The list “" + PlainText.shortened(first.words(), 40) + "” ";
        boolean lettered = list.style().get(StyleProperty.LIST_STYLE_TYPE).matches("(lower|upper)-.*");
        boolean skips = list.has("reversed") || list.children().stream().anyMatch(entry -> entry.has("value"));
        if (list.is("ol") && (lettered || skips)) {
            page.note(
                    "numbering",
                    named
                            + "had letters or numbers of its own, and now counts up in plain numbers. Check the text that refers to it.");
        } else if (start(list) != 1) {
            page.note(
                    "numbering",
                    named + "starts at " + start(list)
                            + ". From Word, or within another list, EDS starts it at 1: type its numbers as text there.");
        }
    }

    /** An entry is one paragraph, so its own lines are joined, and the lists in it follow one level down. */
    private static void add(List<Passage> entry, boolean numbered, List<Flow.Bullet> bullets) {
        List<Span> spans = new ArrayList<>();
        List<Flow.Bullet> nested = new ArrayList<>();
        boolean afterIcon = false;
        for (Passage passage : entry) {
            if (passage.flow() instanceof Flow.Bullets inner) {
                inner.entries()
                        .forEach(bullet ->
                                nested.add(new Flow.Bullet(bullet.depth() + 1, bullet.numbered(), bullet.spans())));
            } else if (!passage.is(Passage.DIVIDER)) {
                if (!spans.isEmpty()) {
                    spans.add(afterIcon ? Span.text(" ") : Span.BREAK);
                }
                spans.addAll(passage.spans());
                afterIcon = passage.is(Passage.ICON);
            }
        }
        bullets.add(new Flow.Bullet(0, numbered, spans));
        bullets.addAll(nested);
    }
}
