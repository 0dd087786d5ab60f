package io.sitelift.internal.judge;

import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.detect.Detected;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.LeanPictures;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PictureArea;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says where a page's recorded picture shows each thing, so that as a rule nothing has to be drawn. */
final class LeanLayout {
    private static final String BLANKED = "blanked.jpg";
    private static final String BLANKED_TALL = "blanked.png";

    private LeanLayout() {}

    /** For a page that was recorded before its project turned lean. */
    static void compress(PageRecord record, RecordInfo info) {
        record.compress(
                info,
                file -> Optional.of(Bitmap.read(file))
                        .filter(picture -> picture.bounds().height() <= PictureMode.LARGEST_JPEG_PX)
                        .map(Bitmap::jpeg));
    }

    /** {@code located} is what {@link PagePictures#locate} makes of the detected components. */
    static LeanPictures of(
            PageFolder folder, RecordInfo info, Snapshot snapshot, Detected detected, List<Component> located) {
        Viewport window = snapshot.viewport();
        PageRecord record = folder.pageRecord();
        PictureArea page = whole(folder, pagePicture(folder, info, detected), window.width(), snapshot.height());
        PictureArea firstScreen = record.topPicture(info)
                .map(file -> whole(folder, file, window.width(), window.height()))
                .orElse(page);
        PictureArea clean = page.part(detected.content());
        Rect cleanBounds = new Rect(0, 0, clean.area().width(), clean.area().height());
        Map<String, PictureArea> areas = new LinkedHashMap<>();
        for (int i = 0; i < located.size(); i++) {
            Component onPage = detected.components().get(i);
            if (onPage.chrome()) {
                PictureArea source = RecordedPixels.isHiddenOnPage(onPage, window.height()) ? firstScreen : page;
                Rect band = new Rect(
                        0, onPage.rect().y(), window.width(), onPage.rect().height());
                areas.put(onPage.id(), source.part(band));
            } else if (located.get(i).picture() != null) {
                areas.put(onPage.id(), clean.part(located.get(i).pictureArea(cleanBounds)));
            }
        }
        return new LeanPictures(clean, firstScreen.file(), areas);
    }

    /** What was excluded after the recording must not reach a client, so a copy of the picture is painted over. */
    private static Path pagePicture(PageFolder folder, RecordInfo info, Detected detected) {
        Path recorded = folder.pageRecord().pagePicture(info);
        if (detected.blanks().stream()
                .noneMatch(blank -> blank.intersection(detected.content()).hasArea())) {
            return recorded;
        }
        Bitmap picture = Bitmap.read(recorded);
        detected.blanks().forEach(picture::blank);
        if (picture.bounds().height() > PictureMode.LARGEST_JPEG_PX) {
            picture.write(folder.file(BLANKED_TALL));
            return folder.file(BLANKED_TALL);
        }
        AtomicFiles.write(folder.file(BLANKED), picture.jpeg());
        return folder.file(BLANKED);
    }

    private static PictureArea whole(PageFolder folder, Path file, int width, int height) {
        PageComponents.Size size = new PageComponents.Size(width, height);
        return new PictureArea(folder.path().relativize(file).toString().replace('\\', '/'), size, size.bounds());
    }
}
