package io.sitelift.internal.landing.shapes;

import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shape with those that lie on it, or several that stand together.
 *
 * @param shape null for a mere group
 */
record Cluster(@Nullable Shape shape, Rect rect, List<Cluster> parts) {
    private static final double WITHIN = 0.85;

    static Cluster group(List<Cluster> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Cluster(null, parts.stream().map(Cluster::rect).reduce(Rect.NONE, Rect::union), parts);
    }

    /** Nests shapes by what lies on what, whatever layers they came in, and groups them by the gaps between them. */
    static List<Cluster> of(List<Shape> shapes) {
        List<Shape> largestFirst = Stream.concat(cards(shapes), shapes.stream())
                .filter(shape -> shape.rect().hasArea())
                .sorted(Comparator.comparing((Shape shape) -> shape.is(Shape.Form.TEXT))
                        .thenComparingLong(shape -> -shape.rect().area()))
                .toList();
        List<Cluster> outermost = new ArrayList<>();
        for (Shape shape : largestFirst) {
            List<Cluster> level = outermost;
            for (Optional<Cluster> holder = holder(level, shape); holder.isPresent(); holder = holder(level, shape)) {
                level = holder.get().parts();
            }
            level.add(new Cluster(shape, shape.rect(), new ArrayList<>()));
        }
        return arranged(outermost);
    }

    List<Shape> shapes() {
        return Stream.concat(Stream.ofNullable(shape), parts.stream().flatMap(part -> part.shapes().stream()))
                .toList();
    }

    List<Shape> texts() {
        return shapes().stream().filter(one -> one.is(Shape.Form.TEXT)).toList();
    }

    private static Optional<Cluster> holder(List<Cluster> level, Shape shape) {
        return level.stream()
                .filter(other -> other.shape != null
                        && !other.shape.is(Shape.Form.TEXT)
                        && shape.rect().shareIn(other.rect) >= WITHIN)
                .reduce((larger, smaller) -> smaller);
    }

    private static List<Cluster> arranged(List<Cluster> loose) {
        List<Cluster> kept = new ArrayList<>();
        for (Cluster cluster : loose) {
            Shape own = Objects.requireNonNull(cluster.shape);
            // What lies on a picture without words is part of the picture, and an empty box is an ornament.
            List<Cluster> inner =
                    own.is(Shape.Form.PICTURE) && cluster.texts().isEmpty() ? List.of() : arranged(cluster.parts);
            if (!own.is(Shape.Form.BOX) || !inner.isEmpty()) {
                kept.add(new Cluster(own, cluster.rect, inner));
            }
        }
        return Gaps.cut(kept);
    }

    /** A picture that sits squarely on a box makes one card with it. */
    private static Stream<Shape> cards(List<Shape> shapes) {
        return shapes.stream()
                .filter(shape -> shape.is(Shape.Form.PICTURE) && shape.rect().width() <= 600)
                .map(Shape::rect)
                .flatMap(picture -> shapes.stream()
                        .filter(shape -> shape.is(Shape.Form.BOX))
                        .map(Shape::rect)
                        .filter(box -> sitsOn(picture, box))
                        .map(box -> Shape.box(box.union(picture), -1, true)));
    }

    private static boolean sitsOn(Rect picture, Rect box) {
        return box.grown(12).intersection(picture).hasArea()
                && box.centreY() > picture.bottom()
                && picture.shareIn(box) < 0.5
                && Math.abs(box.centreX() - picture.centreX()) <= 16
                && Likeness.ratio(box.width(), picture.width()) > 0.88;
    }
}
