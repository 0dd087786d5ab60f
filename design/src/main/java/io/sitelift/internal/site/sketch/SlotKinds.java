package io.sitelift.internal.site.sketch;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import java.util.List;

/** The kinds of content that a slot takes. {@code kindOf} in the new site's script tells the same from the elements. */
public final class SlotKinds {
    public static final String TEXT = "text";
    public static final String PICTURE = "picture";
    public static final String ICON = "icon";
    public static final String BUTTON = "button";
    public static final String SECONDARY = "secondary";
    public static final String LIST = "list";
    public static final String QUOTE = "quote";
    public static final String CODE = "code";
    public static final String BLOCK = "block";
    public static final String TABLE = "table";
    public static final String FIELD = "field";
    public static final String SUBMIT = "submit";

    private SlotKinds() {}

    public static boolean isHeading(String kind) {
        return kind.matches("h[1-6]");
    }

    public static boolean isButton(String kind) {
        return kind.equals(BUTTON) || kind.equals(SECONDARY);
    }

    public static String of(Flow flow) {
        if (flow instanceof Flow.Heading heading) {
            return "h" + heading.level();
        }
        if (flow instanceof Flow.Paragraph paragraph) {
            return ofLine(paragraph.spans());
        }
        if (flow instanceof Flow.Bullets) {
            return LIST;
        }
        if (flow instanceof Flow.Quote) {
            return QUOTE;
        }
        if (flow instanceof Flow.Code) {
            return CODE;
        }
        return flow instanceof Flow.Grid ? TABLE : BLOCK;
    }

    private static String ofLine(List<Span> spans) {
        long pictures =
                spans.stream().filter(span -> span.is(Span.Kind.PICTURE)).count();
        long icons = spans.stream().filter(span -> span.is(Span.Kind.ICON)).count();
        if (Span.words(spans).isEmpty()) {
            return pictures == 1 && icons == 0 ? PICTURE : ICON;
        }
        if (pictures > 0 || spans.get(0).href() == null || Span.byLink(spans).size() > 1) {
            return TEXT;
        }
        if (spans.stream().allMatch(span -> span.marks().contains(Span.Mark.BOLD))) {
            return BUTTON;
        }
        return spans.stream().allMatch(span -> span.marks().contains(Span.Mark.ITALIC)) ? SECONDARY : TEXT;
    }

    /** Whether it is a block, or can stand only in a block of its own. */
    public static boolean needsABlock(String kind) {
        return List.of(BLOCK, TABLE, FIELD, SUBMIT).contains(kind);
    }
}
