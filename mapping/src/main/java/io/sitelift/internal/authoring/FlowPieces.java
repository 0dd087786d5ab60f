package io.sitelift.internal.authoring;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines of an imported cell as the guide sets them: pictures described, and long text cut short. */
final class FlowPieces {
    private static final int MOST_LINES = 10;
    private static final int TEXT_LENGTH = 160;
    private static final List<String> BULLETS = List.of("•", "◦", "▪");

    private FlowPieces() {}

    static List<Piece> of(List<Flow> flows) {
        List<Piece> pieces = new ArrayList<>();
        flows.forEach(flow -> pieces.addAll(of(flow)));
        if (pieces.size() <= MOST_LINES + 1) {
            return pieces;
        }
        List<Piece> first = new ArrayList<>(pieces.subList(0, MOST_LINES));
        first.add(more(pieces.size() - MOST_LINES, "more line"));
        return first;
    }

    static Piece more(int count, String noun) {
        return new Piece(Piece.BLANK, "and " + PlainText.count(count, noun), null);
    }

    static Piece text(String words) {
        return new Piece("text", shortened(words), null);
    }

    private static List<Piece> of(Flow flow) {
        if (flow instanceof Flow.Heading heading) {
            return List.of(new Piece("heading", shortened(heading.words()), null, heading.level()));
        }
        if (flow instanceof Flow.Bullets list) {
            return entries(list);
        }
        if (flow instanceof Flow.Grid grid) {
            return List.of(new Piece(
                    Piece.BLANK, "A table of " + PlainText.count(grid.rows().size(), "row"), null));
        }
        return paragraph(flow.allSpans().toList());
    }

    private static List<Piece> entries(Flow.Bullets list) {
        List<Piece> pieces = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, list.start() - 1));
        for (Flow.Bullet entry : list.entries()) {
            numbers.keySet().removeIf(depth -> depth > entry.depth());
            int number = numbers.merge(entry.depth(), 1, Integer::sum);
            String marker = entry.numbered() ? number + "." : BULLETS.get(entry.depth() % BULLETS.size());
            String words = Span.words(entry.spans());
            String href = Span.byLink(entry.spans()).size() == 1
                    ? entry.spans().get(0).href()
                    : null;
            boolean menuEntry = href != null && !words.isEmpty() && entry.depth() == 0 && !entry.numbered();
            pieces.add(
                    menuEntry
                            ? new Piece(Piece.MENU, shortened(words), href)
                            : text(marker + " " + (words.isEmpty() ? "(a picture)" : words)));
        }
        return pieces;
    }

    private static List<Piece> paragraph(List<Span> spans) {
        List<Piece> pieces = new ArrayList<>();
        for (Span span : spans) {
            if (span.is(Span.Kind.PICTURE) || span.is(Span.Kind.ICON)) {
                String kind = span.is(Span.Kind.ICON) ? "Icon" : "Picture";
                pieces.add(new Piece("image", described(kind, span.text(), span.source()), null));
            }
        }
        List<Span> worded = spans.stream()
                .filter(span -> span.is(Span.Kind.TEXT) && !span.text().isBlank())
                .toList();
        if (worded.isEmpty()) {
            return pieces;
        }
        String href = Span.byLink(worded).size() == 1 ? worded.get(0).href() : null;
        boolean bold = worded.stream().allMatch(span -> span.marks().contains(Span.Mark.BOLD));
        String words = Span.words(spans);
        pieces.add(href == null ? text(words) : new Piece(bold ? "button" : "link", shortened(words), href));
        return pieces;
    }

    /** A picture by its alt text, or else by its file's name. */
    private static String described(String kind, String alt, String source) {
        String file = Url.of(source).isWeb() ? Url.of(source).fileName() : "";
        String name = PlainText.shortened(alt.isEmpty() ? file : alt, TEXT_LENGTH / 2);
        return name.isEmpty() ? kind : kind + ": " + name;
    }

    private static String shortened(String words) {
        return PlainText.shortened(words, TEXT_LENGTH);
    }
}
