package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a visitor would name in a header: a link, a logo, a sentence, a search field. It grows as the walk leaves its elements. */
final class HeaderPiece {
    private static final int WIDEST_PADDING_PX = 170;

    /** The smallest that holds it. */
    final Node element;

    final List<Item.Run> words = new ArrayList<>();
    final List<ArtFinder.Art> art = new ArrayList<>();
    /** The outermost first. */
    final List<Node> controls = new ArrayList<>();
    /** What paints a box around it. */
    @Nullable
    Node frame;

    @Nullable
    Node field;
    /** The nearest element that also holds other pieces. */
    @Nullable
    Node list;

    String divider = "";

    HeaderPiece(Node element) {
        this.element = element;
    }

    static HeaderPiece of(Node element, ArtFinder.Art art) {
        HeaderPiece piece = new HeaderPiece(element);
        piece.art.add(art);
        return piece;
    }

    static HeaderPiece of(Node element, Item.Run words) {
        HeaderPiece piece = new HeaderPiece(element);
        piece.words.add(words);
        return piece;
    }

    static HeaderPiece joined(Node element, List<HeaderPiece> parts, HeaderPage page) {
        HeaderPiece whole = new HeaderPiece(element);
        Optional<HeaderPiece> input =
                parts.stream().filter(part -> part.field != null).findFirst();
        Optional<HeaderPiece> worded =
                input.or(() -> parts.stream().filter(HeaderPiece::hasWords).findFirst());
        for (HeaderPiece part : parts) {
            whole.words.addAll(input.orElse(part).equals(part) ? part.words : List.of());
            whole.controls.addAll(part.controls);
            // An icon keeps the disc or the tile that it stands on.
            Node tile = worded.isPresent() && !part.hasWords() ? part.frame : null;
            whole.art.addAll(tile == null ? part.art : List.of(ArtFinder.Art.whole(tile, page.box(tile))));
        }
        whole.field = input.map(part -> part.field).orElse(null);
        whole.frame = parts.size() == 1
                ? parts.get(0).frame
                : worded.map(part -> part.frame).orElse(null);
        return whole;
    }

    boolean hasWords() {
        return !words.isEmpty();
    }

    String text() {
        return words.stream().map(Item.Run::text).collect(Collectors.joining(" "));
    }

    Box ink() {
        return Stream.concat(words.stream().map(Item.Run::box), art.stream().map(ArtFinder.Art::box))
                .reduce(Box::union)
                .orElseThrow();
    }

    /** Whether a box is no larger than padding would make it. */
    boolean isSnugIn(Rect box) {
        Box ink = ink();
        return box.width() - ink.width() < WIDEST_PADDING_PX
                && box.height() - ink.height() < WIDEST_PADDING_PX / 2.0
                && box.width() >= ink.width() - 2;
    }

    /** The box that answers a click, or that is painted around it. */
    Box outerBox(HeaderPage page) {
        Box ink = ink();
        Node holder = frame != null || controls.isEmpty() ? frame : controls.get(0);
        if (holder == null || !holder.box().hasArea()) {
            return ink;
        }
        Box box = page.box(holder);
        return ink.union(
                box.width() - ink.width() > WIDEST_PADDING_PX
                        ? new Box(ink.x(), box.y(), ink.width(), box.height())
                        : box);
    }
}
