package io.sitelift.internal.model;

import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where a lean page's recorded picture shows what would else be files of their own.
 *
 * @param clean stands for 01_clean.png
 * @param firstScreen the picture whose top stands for the thumbnail
 * @param components stands for each component's {@code picture}, by the component's id
 */
public record LeanPictures(PictureArea clean, String firstScreen, Map<String, PictureArea> components) {
    public LeanPictures {
        if (clean == null) {
            throw new IllegalArgumentException("clean is missing");
        }
        firstScreen = Objects.requireNonNullElse(firstScreen, clean.file());
        components = Fields.map(components);
    }

    public List<String> files() {
        return Stream.of(clean.file(), firstScreen).distinct().toList();
    }
}
