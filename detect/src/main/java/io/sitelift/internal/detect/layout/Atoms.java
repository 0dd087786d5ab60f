package io.sitelift.internal.detect.layout;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells which elements are atoms, and of what kind. */
public final class Atoms {
    private static final int ICON_PX = 112;
    private static final int DRAWN_ICON_PX = 140;
    private static final int GLYPH_PX = 240;
    private static final int BUTTON_HEIGHT_PX = 90;
    private static final int BUTTON_WIDTH_PX = 620;
    private static final int BUTTON_LENGTH = 60;
    private static final Set<String> BUTTON_INPUTS = Set.of("submit", "button", "reset", "image");

    private Atoms() {}

    /** The atom that this element is as a whole. */
    static Optional<Atom> of(Node node) {
        if (node.isMedia()) {
            return node.visible().hasArea() ? Optional.of(media(node)) : Optional.empty();
        }
        if (!node.visible().hasArea()) {
            return Optional.empty();
        }
        if (node.is("hr")) {
            return Optional.of(plain(Atom.Kind.RULE, node, ""));
        }
        if (isButton(node)) {
            return Optional.of(plain(Atom.Kind.BUTTON, node, shownText(node)));
        }
        if (node.shownLeaves() > 1) {
            return Optional.empty();
        }
        boolean empty =
                node.filledChildren().stream().noneMatch(Node::shows) && node.characters() == node.hiddenCharacters();
        if (empty && node.hasRole("progressbar")) {
            return Optional.of(plain(Atom.Kind.METER, node, ""));
        }
        if (empty
                && !node.is("body")
                && (node.style().backgroundPicture().isPresent() || node.style().masked())) {
            return Optional.of(graphic(node));
        }
        return empty && node.children().stream().anyMatch(Atoms::isGlyph) && fits(node.visible(), GLYPH_PX)
                ? Optional.of(plain(Atom.Kind.ICON, node, ""))
                : Optional.empty();
    }

    /** The atom for a picture, frame or field, on show or not. */
    public static Atom media(Node node) {
        return switch (node.name()) {
            case "img", "svg", "canvas" -> graphic(node);
            case "progress", "meter" -> plain(Atom.Kind.METER, node, "");
            case "select", "textarea" -> plain(Atom.Kind.FIELD, node, "");
            case "input" ->
                BUTTON_INPUTS.contains(node.attribute("type").toLowerCase(Locale.ROOT))
                        ? plain(Atom.Kind.BUTTON, node, node.attribute("value"))
                        : plain(Atom.Kind.FIELD, node, "");
            default -> node.attribute("type").startsWith("image/") ? graphic(node) : plain(Atom.Kind.FRAME, node, "");
        };
    }

    /** A pseudo-element that draws a symbol or a small picture. */
    static boolean isGlyph(Node node) {
        if (!node.isPseudo() || !node.visible().hasArea()) {
            return false;
        }
        String content = node.style().get(StyleProperty.CONTENT);
        return content.startsWith("url(")
                || content.matches("\"\\S{1,2}\".*")
                || node.style().masked()
                || (node.style().backgroundPicture().isPresent() && fits(node.visible(), ICON_PX));
    }

    static Atom plain(Atom.Kind kind, Node node, String text) {
        boolean linked = node.within(Node::isLink);
        return new Atom(kind, node, node.visible(), text, linked ? 1 : 0, linked);
    }

    /** The atom for pieces of text that run on in one paragraph. */
    static Atom text(List<Node> pieces, String text) {
        List<Node> shown = pieces.stream().filter(Node::shows).toList();
        Node longest = Collections.max(shown, Comparator.comparingInt(Node::characters));
        // A figure is often larger than the longer unit that follows it.
        Node largest = Collections.max(
                shown, Comparator.comparingDouble(piece -> piece.style().fontSize()));
        Node main = text.length() <= 40
                        && largest.style().fontSize() >= longest.style().fontSize() * 1.3
                ? largest
                : longest;
        Set<Node> links = new HashSet<>();
        int linked = 0;
        int all = 0;
        for (Node piece : shown) {
            Optional<Node> link = piece.closest(Node::isLink);
            link.ifPresent(links::add);
            linked += link.isPresent() ? piece.characters() : 0;
            all += link.isPresent() || Words.hasLetters(piece.ownText()) ? piece.characters() : 0;
        }
        Rect rect = shown.stream().map(Node::visible).reduce(Rect.NONE, Rect::union);
        boolean ownFont = main.closest(above -> above.characters() > 1)
                .filter(above -> !above.style()
                        .is(StyleProperty.FONT_FAMILY, main.style().get(StyleProperty.FONT_FAMILY)))
                .isPresent();
        boolean symbol = Words.isPictograph(text)
                || (text.matches("[\\p{L}&&[^\\p{IsHan}]]") && ownFont)
                || (!text.contains(" ") && main.style().iconFont());
        return new Atom(
                symbol ? Atom.Kind.ICON : Atom.Kind.TEXT,
                main,
                rect,
                text,
                links.size(),
                linked > 0 && linked >= all * 0.8);
    }

    static boolean isButton(Node node) {
        Rect box = node.visible();
        int length = node.characters() - node.hiddenCharacters();
        if (!(node.is("a") || node.is("button") || node.hasRole("button"))
                || length == 0
                || length > BUTTON_LENGTH
                || node.shownLeaves() > 3
                || box.height() > BUTTON_HEIGHT_PX
                || box.width() > BUTTON_WIDTH_PX
                || node.holds(part ->
                        part.isHeading() || (part.isMedia() && part.visible().height() > 44))) {
            return false;
        }
        return node.holds(part -> part.isElement() && part.characters() > 0 && Surface.of(part) != Surface.NONE);
    }

    private static Atom graphic(Node node) {
        Rect box = node.box();
        boolean squarish = box.width() <= box.height() * 1.7 && box.height() <= box.width() * 1.7;
        boolean icon =
                box.hasArea() && (fits(box, 40) || (squarish && fits(box, node.is("svg") ? DRAWN_ICON_PX : ICON_PX)));
        return plain(icon ? Atom.Kind.ICON : Atom.Kind.PICTURE, node, "");
    }

    private static boolean fits(Rect box, int side) {
        return box.width() <= side && box.height() <= side;
    }

    private static String shownText(Node node) {
        return Words.tidy(node.subtree().stream()
                .filter(part -> part.isText() && part.shows())
                .map(Node::ownText)
                .collect(Collectors.joining(" ")));
    }
}
