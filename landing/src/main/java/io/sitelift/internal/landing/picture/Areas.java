package io.sitelift.internal.landing.picture;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The flat boxes of a picture, such as bands, cards and buttons, and the photographs on them. */
final class Areas {
    private static final int FLAT = 4;
    private static final int DIFFERENT = 12;
    private static final int CELL_PX = 4;
    private static final int PHOTO_PX = 36;

    private final PagePicture canvas;
    private final int[] ground;
    private final int commonest;
    private final List<Shape> boxes;
    private final List<Shape> photos;

    Areas(PagePicture canvas) {
        this.canvas = canvas;
        List<Patches.Patch> flat = Patches.find(
                canvas.width(),
                canvas.height(),
                seed -> cell -> Colour.distance(canvas.at(seed), canvas.at(cell)) <= FLAT,
                patch -> patch.rect().width() >= 44 && patch.rect().height() >= 24 && patch.density() >= 0.1);
        commonest = flat.stream()
                .filter(patch -> patch.rect().width() >= canvas.width() * 0.9)
                .max(Comparator.comparingInt(Patches.Patch::cells))
                .map(patch -> canvas.at(patch.seed()))
                .orElse(0xffffff);
        List<Shape> found = flat.stream()
                .flatMap(patch -> asBox(patch).stream())
                .sorted(Comparator.comparingLong(box -> -box.rect().area()))
                .toList();
        ground = new int[canvas.width() * canvas.height()];
        Arrays.fill(ground, commonest);
        for (Shape box : found) {
            for (int y = box.rect().y(); y < box.rect().bottom(); y++) {
                Arrays.fill(
                        ground,
                        y * canvas.width() + box.rect().x(),
                        y * canvas.width() + box.rect().right(),
                        box.colour());
            }
        }
        photos = findPhotos();
        boxes = found;
    }

    int commonest() {
        return commonest;
    }

    List<Shape> boxes() {
        return boxes;
    }

    List<Shape> photos() {
        return photos;
    }

    /** The colour of the smallest box at a point. */
    int ground(int x, int y) {
        return ground[Math.min(y, canvas.height() - 1) * canvas.width() + Math.min(x, canvas.width() - 1)];
    }

    /** The patches that differ from their ground, on a grid coarse enough to join the strokes of a word or an icon. */
    List<Rect> marks(int difference) {
        return patches(difference, 1).stream()
                .map(patch -> inPixels(patch.rect()))
                .toList();
    }

    /** A flat patch is a box if it runs along its own edges. */
    private Optional<Shape> asBox(Patches.Patch patch) {
        Rect box = patch.rect();
        int colour = canvas.at(patch.seed());
        int inset = 3;
        long along = IntStream.range(0, 100)
                .filter(step -> {
                    int x = box.x() + inset + (box.width() - 1 - 2 * inset) * (step / 4) / 24;
                    int y = box.y() + inset + (box.height() - 1 - 2 * inset) * (step / 4) / 24;
                    int[] cell = switch (step % 4) {
                        case 0 -> new int[] {x, box.y() + inset};
                        case 1 -> new int[] {x, box.bottom() - 1 - inset};
                        case 2 -> new int[] {box.x() + inset, y};
                        default -> new int[] {box.right() - 1 - inset, y};
                    };
                    return Colour.distance(colour, canvas.at(cell[1] * canvas.width() + cell[0])) <= 2 * FLAT;
                })
                .count();
        return along >= 60 ? Optional.of(Shape.box(box, colour, box.width() < canvas.width() * 0.9)) : Optional.empty();
    }

    private List<Shape> findPhotos() {
        List<Shape> found = new ArrayList<>();
        for (Patches.Patch patch : patches(DIFFERENT, CELL_PX * CELL_PX * 3 / 4)) {
            Rect area = inPixels(patch.rect());
            if (Math.min(area.width(), area.height()) >= PHOTO_PX
                    && patch.density() >= (area.height() > 150 ? 0.45 : 0.68)) {
                boolean round = Math.abs(area.width() - area.height()) <= 2 * CELL_PX && patch.density() < 0.9;
                found.add(Shape.picture(area, "picture:" + found.size() + ".jpg", round));
            }
        }
        return found.stream()
                .filter(photo -> found.stream()
                        .noneMatch(other -> other.rect().area() > photo.rect().area()
                                && photo.rect().shareIn(other.rect()) > 0.8))
                .toList();
    }

    private List<Patches.Patch> patches(int difference, int pixelsInCell) {
        int across = (canvas.width() + CELL_PX - 1) / CELL_PX;
        int down = (canvas.height() + CELL_PX - 1) / CELL_PX;
        int[] counts = new int[across * down];
        for (int i = 0; i < ground.length; i++) {
            if (Colour.distance(ground[i], canvas.at(i)) > difference) {
                counts[i / canvas.width() / CELL_PX * across + i % canvas.width() / CELL_PX]++;
            }
        }
        return Patches.find(across, down, seed -> cell -> counts[cell] >= pixelsInCell, patch -> patch.cells() >= 9);
    }

    private static Rect inPixels(Rect cells) {
        return new Rect(cells.x() * CELL_PX, cells.y() * CELL_PX, cells.width() * CELL_PX, cells.height() * CELL_PX);
    }
}
