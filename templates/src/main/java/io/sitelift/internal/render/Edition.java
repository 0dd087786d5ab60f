package io.sitelift.internal.render;

import io.sitelift.internal.files.AtomicFiles;
import java.nio.file.Path;

/**
 * For whom a set of reports is written: where they go, and in what form they have their pictures. Every path is the
 * one that the file would have in the project, so that links are the same in each edition.
 */
public interface Edition {
    /** The project's own reports, which show its pictures as they are. */
    Edition PROJECT = new Edition() {};

    /** How a report shows a component. */
    enum Crops {
        /** By its own file, where the project has one. */
        AS_STORED,
        /** Through a window on the page's picture, which keeps a set of reviews small. */
        WINDOWS,
        /** Never through a window, as a PDF would hold the whole picture behind it. */
        CUT_OUT
    }

    default Crops crops() {
        return Crops.AS_STORED;
    }

    /** Where the file is written. */
    default Path place(Path file) {
        return file;
    }

    /** The file that stands for a picture. */
    default Path whole(Path picture) {
        return picture;
    }

    /** The file that stands for a picture of which only the top is shown, and small. */
    default Path thumbnail(Path picture) {
        return picture;
    }

    default void write(Path report, String text) {
        AtomicFiles.write(place(report), text);
    }
}
