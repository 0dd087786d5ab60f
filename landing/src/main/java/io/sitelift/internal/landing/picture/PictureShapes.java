package io.sitelift.internal.landing.picture;

import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a picture of a page shows.
 *
 * @param ground the colour behind everything
 */
public record PictureShapes(List<Shape> shapes, int ground) {
    private static final int ICON_PX = 120;

    public static PictureShapes of(PagePicture canvas, Notes notes, Consumer<String> notices) {
        Areas areas = new Areas(canvas);
        Ink ink = new Ink(canvas, areas);
        List<Tesseract.Word> words = Tesseract.read(ink, notices).stream()
                .filter(word -> isCredible(word, areas, canvas.width()))
                .toList();
        List<Shape> shapes = new ArrayList<>(TextLines.of(words, ink));
        shapes.addAll(areas.photos());
        List<Shape> taken = List.copyOf(shapes);
        for (Rect mark : areas.marks(60)) {
            boolean free = taken.stream()
                            .noneMatch(shape -> mark.shareIn(shape.rect().grown(6)) > 0.3)
                    && areas.boxes().stream().noneMatch(box -> box.rect().shareIn(mark) > 0.6);
            if (free
                    && Math.min(mark.width(), mark.height()) >= 20
                    && Math.max(mark.width(), mark.height()) <= ICON_PX
                    && Likeness.ratio(mark.width(), mark.height()) >= 0.5) {
                shapes.add(Shape.picture(mark, "picture:icon-" + shapes.size(), false));
            } else if (free && mark.height() >= 12 && mark.height() <= 60 && mark.width() >= mark.height() * 3) {
                shapes.add(Shape.text(mark, TextLines.UNREADABLE, 16, 400, ""));
            }
        }
        List<Shape> content = List.copyOf(shapes);
        for (Shape box : areas.boxes()) {
            boolean empty = content.stream()
                    .noneMatch(shape -> shape.rect().intersection(box.rect()).hasArea());
            // A large empty box holds the place of a picture.
            boolean holdsPlace = empty
                    && box.rect().height() >= 150
                    && box.rect().width() >= 150
                    && box.colour() != areas.commonest();
            shapes.add(holdsPlace ? Shape.picture(box.rect(), "picture:box-" + shapes.size(), false) : box);
        }
        long unread = shapes.stream()
                .filter(shape -> shape.content().contains(TextLines.UNREADABLE))
                .count();
        if (unread > 0) {
            notes.warn(PlainText.count(unread, "text") + " in the picture could not be read. Look for "
                    + TextLines.UNREADABLE + " in the spec.");
        }
        return new PictureShapes(shapes, areas.commonest());
    }

    /** A photograph has signs and highlights of its own, so only a clear word on a backdrop or a shaded button counts. */
    private static boolean isCredible(Tesseract.Word word, Areas areas, int width) {
        return areas.photos().stream()
                .noneMatch(photo -> word.rect().shareIn(photo.rect()) > 0.5
                        && (word.confidence() < 75
                                || (photo.rect().width() < width * 0.6
                                        && photo.rect().height() > 80)
                                || photo.rect().width() < photo.rect().height() * 1.3));
    }
}
