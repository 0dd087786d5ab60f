package io.sitelift.internal.project;

import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.snapshot.PageRecord;
import java.nio.file.Path;
import java.util.Optional;

/** The files of one page. */
public record PageFolder(Path path) {
    public static final String CLEAN_PICTURE = "01_clean.png";
    public static final String ANNOTATED_PICTURE = "02_annotated.png";
    /** The top of the page, 480 by 300 pixels. */
    public static final String THUMBNAIL = "thumbnail.png";

    public static final String REVIEW = "review.html";

    public Path file(String name) {
        return path.resolve(name);
    }

    public Path componentsFile() {
        return file("components.json");
    }

    public Path errorFile() {
        return file("error.json");
    }

    public Path recordFolder() {
        return file("record");
    }

    public PageRecord pageRecord() {
        return new PageRecord(recordFolder());
    }

    /** The last good result. It is stale while {@link #error()} is present. */
    public Optional<PageComponents> components() {
        return JsonFiles.readIfPresent(componentsFile(), PageComponents.class);
    }

    public Optional<PageError> error() {
        return JsonFiles.readIfPresent(errorFile(), PageError.class);
    }
}
