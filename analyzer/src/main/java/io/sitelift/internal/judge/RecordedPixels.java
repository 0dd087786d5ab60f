package io.sitelift.internal.judge;

import io.sitelift.internal.detect.Detected;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.snapshot.RecordInfo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page's recorded pixels, decoded on first use. They are held once, so {@link #clean} paints over the chrome. */
final class RecordedPixels {
    private final Path pageFile;
    private final Optional<Path> firstScreenFile;
    private final int screenHeight;
    private final Detected detected;
    private @Nullable Bitmap page;
    private @Nullable Bitmap firstScreen;
    private @Nullable Bitmap clean;

    RecordedPixels(PageRecord record, RecordInfo info, int screenHeight, Detected detected) {
        pageFile = record.pagePicture(info);
        firstScreenFile = record.topPicture(info);
        this.screenHeight = screenHeight;
        this.detected = detected;
    }

    /** The top of the page, with a header that lies over the content. */
    Bitmap firstScreen() {
        if (firstScreen == null) {
            firstScreen = firstScreenFile.map(Bitmap::read).orElseGet(this::page);
        }
        return firstScreen;
    }

    /** The band of the page that a header or a footer takes. */
    Bitmap band(Component chrome) {
        Bitmap source = isOnFirstScreenOnly(chrome) ? firstScreen() : page();
        return source.part(new Rect(
                0, chrome.rect().y(), source.bounds().width(), chrome.rect().height()));
    }

    Bitmap clean() {
        if (clean == null) {
            clean = page().part(detected.content());
            for (Rect blank : blanks()) {
                clean.blank(blank.moved(0, -detected.content().y()));
            }
        }
        return clean;
    }

    /** What the clean picture leaves out. A page of chrome alone keeps it, as it would else be empty. */
    List<Rect> blanks() {
        List<Component> content =
                detected.components().stream().filter(part -> !part.chrome()).toList();
        if (content.isEmpty()) {
            return List.of();
        }
        List<Rect> blanks = new ArrayList<>(detected.blanks());
        detected.components().stream()
                .filter(part -> part.chrome() && !isOnFirstScreenOnly(part))
                .map(Component::rect)
                .filter(rect -> content.stream()
                        .noneMatch(other -> other.rect().intersection(rect).hasArea()))
                .forEach(blanks::add);
        return blanks;
    }

    private boolean isOnFirstScreenOnly(Component chrome) {
        return firstScreenFile.isPresent() && isHiddenOnPage(chrome, screenHeight);
    }

    /** Whether the page's picture lacks it, in a record that has a picture of the first screen. */
    static boolean isHiddenOnPage(Component chrome, int screenHeight) {
        return chrome.type().equals(Component.HEADER) && chrome.rect().y() < screenHeight;
    }

    private Bitmap page() {
        if (page == null) {
            page = Bitmap.read(pageFile);
        }
        return page;
    }
}
