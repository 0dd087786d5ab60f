package io.sitelift.internal.detect.layout;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The smallest piece of content: a paragraph, a picture, a button, a field.
 *
 * @param node the element, or for text the piece that most of it is in
 * @param links how many links its text has
 * @param linked whether nearly all of it is a link
 */
public record Atom(Kind kind, Node node, Rect rect, String text, int links, boolean linked) {
    private static final int PHOTO_WIDTH_PX = 130;
    private static final Pattern PHOTO_FILE = Pattern.compile("(?i)\\.(jpe?g)\\b");

    /** What an atom is. */
    public enum Kind {
        TEXT,
        BUTTON,
        PICTURE,
        ICON,
        FIELD,
        FRAME,
        METER,
        RULE
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean isGraphic() {
        return is(Kind.PICTURE) || is(Kind.ICON);
    }

    public boolean isLargePicture() {
        return is(Kind.PICTURE) && rect.width() >= PHOTO_WIDTH_PX && rect.height() >= 90;
    }

    public double fontSize() {
        return node.style().fontSize();
    }

    public int length() {
        return Words.weight(text);
    }

    public boolean inHeading() {
        return within(Node::isHeading);
    }

    public boolean within(Predicate<Node> test) {
        return node.within(test);
    }

    /** Whether its font is larger than the other's, or as large and bolder. */
    public boolean outranks(Atom other) {
        return prominence() > other.prominence();
    }

    public double prominence() {
        return fontSize() + (node.style().bold() ? 0.9 : 0) + (inHeading() ? 0.5 : 0);
    }

    public boolean sameFont(Atom other) {
        return Math.abs(fontSize() - other.fontSize()) < 1
                && node.style().bold() == other.node.style().bold();
    }

    public Optional<String> href() {
        return node.closest(Node::isLink).map(link -> link.attribute("href"));
    }

    /** The address of its picture, video or frame, as the page gives it. */
    public Optional<String> source() {
        return Stream.concat(
                        Stream.of(node.source()),
                        node.subtree().stream()
                                .flatMap(part ->
                                        Stream.of("data-src", "src", "data").map(part::attribute)))
                .filter(address -> address != null && !address.isBlank())
                .findFirst()
                .or(() -> node.style().backgroundPicture());
    }

    public boolean isPhotoFile() {
        return source().filter(address -> !address.startsWith("data:")
                        && PHOTO_FILE.matcher(address).find())
                .isPresent();
    }

    /** A picture cut to a circle, by its own corners or those of a wrapper of its size. */
    public boolean isRound() {
        return isGraphic()
                && Math.abs(rect.width() - rect.height()) <= rect.width() / 6
                && node.closest(above -> above.box().width() > rect.width() * 1.25
                                || above.style().round(rect.width()))
                        .filter(above -> above.box().width() <= rect.width() * 1.25)
                        .isPresent();
    }

    /** Whether it is a link whose address passes the test. */
    public boolean leadsTo(Predicate<String> address) {
        return href().filter(address).isPresent();
    }
}
