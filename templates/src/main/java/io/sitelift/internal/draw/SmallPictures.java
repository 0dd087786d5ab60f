package io.sitelift.internal.draw;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import java.util.Optional;

/** Makes the JPEGs that stand for a project's pictures where those are too large. */
public final class SmallPictures {
    /** Enough for half the width of an A4 page. */
    private static final int CROP_PIXELS = 220_000;

    private static final int NARROWEST_PX = 560;
    /** Bytes shrink more slowly than pixels, so each try aims a little lower than it would have to. */
    private static final double UNDERSHOOT = 0.93;

    private SmallPictures() {}

    /** Warns of a damaged file, so that one picture never keeps a report from being written. */
    public static Optional<Bitmap> read(Path file, Rect area, Project project) {
        try {
            return Optional.of(Bitmap.read(file, area));
        } catch (SiteliftException unreadable) {
            project.warnOnce("Warning: " + file + " cannot be read as a picture, and is left out. Take it again with"
                    + " analyze-page --force, or with capture-eds if it shows an EDS block.");
            return Optional.empty();
        }
    }

    /** Of one component. */
    public static byte[] crop(Bitmap picture) {
        double factor = Math.sqrt((double) CROP_PIXELS / picture.bounds().area());
        return picture.scaled(Math.max(factor, leastScale(picture))).jpeg();
    }

    /** As large as fits in so many bytes, but never too narrow to make out. */
    public static byte[] within(Bitmap picture, long bytes) {
        double least = leastScale(picture);
        double factor = 1;
        byte[] jpeg = picture.jpeg();
        while (jpeg.length > bytes && factor > least) {
            factor = Math.max(least, factor * UNDERSHOOT * Math.sqrt((double) bytes / jpeg.length));
            jpeg = picture.scaled(factor).jpeg();
        }
        return jpeg;
    }

    private static double leastScale(Bitmap picture) {
        return (double) NARROWEST_PX / picture.bounds().width();
    }
}
