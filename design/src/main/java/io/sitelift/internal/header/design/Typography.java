package io.sitelift.internal.header.design;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Paint;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The looks of a group's words: the usual one, one accent, and that of the link to the current page. */
public record Typography(
        @Nullable TextStyle usual,
        @Nullable TextStyle accent,
        @Nullable Item current) {
    public static Typography of(ItemGroup group, String url) {
        Item current = group.shapes().size() < 2 ? null : currentIn(group, url).orElse(null);
        // The accent has no fill, so a colour that is meant for one might not show.
        boolean unfilled = group.items().filter(item -> item.paint() == null).count() * 2
                >= group.shapes().size();
        List<TextStyle> looks = group.items()
                .filter(item -> !item.equals(current) && !(unfilled && item.paint() != null))
                .flatMap(item -> item.runs().stream())
                .map(Item.Run::look)
                .toList();
        TextStyle usual = Numbers.commonest(looks.stream()).orElse(null);
        TextStyle accent = Numbers.commonest(looks.stream().filter(look -> usual != null && !look.isLike(usual)))
                .orElse(null);
        return new Typography(usual, accent, current);
    }

    /** The link to this page; else the one item that the source marks, as the section that the page lies in. */
    private static Optional<Item> currentIn(ItemGroup group, String url) {
        Predicate<Item> toAPage =
                item -> Url.of(item.href()).isOnSiteOf(url) && !item.href().matches(".*[#?].*");
        List<Item> worded = group.items().filter(item -> !item.runs().isEmpty()).toList();
        List<Item> marked =
                worded.stream().filter(item -> item.is(Item.Sign.CURRENT)).toList();
        return worded.stream()
                .filter(toAPage.and(item -> Url.of(item.href()).isAtPlaceOf(url)))
                .findFirst()
                .or(() -> marked.stream()
                        .filter(item -> marked.size() == 1 && (toAPage.test(item) || item.menu() != null))
                        .findFirst());
    }

    /** The emphasis by which an author asks for the accent. */
    public Set<Span.Mark> marks(Item item, Item.Run run) {
        if (usual == null
                || accent == null
                || item.equals(current)
                || !run.look().isLike(accent)) {
            return Set.of();
        }
        return Set.of(accent.weight() > usual.weight() ? Span.Mark.BOLD : Span.Mark.ITALIC);
    }

    void write(Values.Scope scope) {
        if (usual == null) {
            return;
        }
        scope.set(Token.FONT_FAMILY, FontStacks.css(usual.family()));
        scope.set(Token.FONT_SIZE, Values.px(usual.size()));
        scope.set(Token.FONT_WEIGHT, String.valueOf(usual.weight()));
        scope.set(Token.FONT_STYLE, usual.italic() ? "italic" : "normal");
        scope.set(Token.LETTER_SPACING, Values.px(usual.letterSpacing()));
        scope.set(Token.TEXT_TRANSFORM, usual.transform());
        scope.set(Token.TEXT_DECORATION, usual.underlined() ? "underline" : "none");
        scope.set(Token.COLOR, usual.color());
        if (accent != null) {
            scope.set(Token.ACCENT_COLOR, accent.color());
            scope.set(Token.ACCENT_FONT_SIZE, Values.px(accent.size()));
            scope.set(Token.ACCENT_FONT_WEIGHT, String.valueOf(accent.weight()));
        }
    }

    /** Marks the link to the current page as {@code item} is marked among {@code group}. */
    static void writeCurrent(Item item, ItemGroup group, Values.Scope scope) {
        TextStyle look = item.runs().get(0).look();
        scope.set(Token.CURRENT_COLOR, look.color());
        scope.set(Token.CURRENT_FONT_WEIGHT, String.valueOf(look.weight()));
        scope.set(Token.CURRENT_TEXT_DECORATION, look.underlined() ? "underline" : "");
        Paint paint = item.paint();
        if (paint != null) {
            scope.set(Token.CURRENT_BACKGROUND, paint.background());
            scope.set(Token.CURRENT_RADIUS, paint.radius());
        }
        Item.Line line = item.line();
        if (line != null
                && group.items()
                        .map(Item::line)
                        .anyMatch(other -> other == null || !other.colour().equals(line.colour()))) {
            Box box = item.box();
            Box drawn = line.box();
            // A border makes the source's item taller than the others, and the new line takes no room.
            double bottom = box.y()
                    + Numbers.median(group.items().toList(), one -> one.box().height());
            scope.set(Token.CURRENT_LINE, line.colour());
            scope.set(
                    Token.CURRENT_LINE_INSET,
                    Stream.of(
                                    drawn.y() - box.y(),
                                    box.right() - drawn.right(),
                                    bottom - drawn.bottom(),
                                    drawn.x() - box.x())
                            .map(Values::px)
                            .collect(Collectors.joining(" ")));
        }
    }
}
