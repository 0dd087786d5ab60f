package io.sitelift.internal.render;

import io.sitelift.internal.draw.Annotator;
import io.sitelift.internal.draw.SmallPictures;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.LeanPictures;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PictureArea;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Pictures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows one page's pictures in a report: by their own files, or as parts of one picture with boxes drawn over them. */
public final class PageImages {
    /** A heading at its own size would shout down the report. */
    private static final double MINOR_SCALE = 0.7;

    private static final int MINOR_MARGIN_PX = 12;
    private static final int TALLEST_MINOR_PX = 700;

    private final Presenter presenter;
    private final Edition edition;
    private final Path folder;
    private final PictureArea clean;
    private final Rect cleanBounds;
    private final @Nullable LeanPictures lean;
    private final boolean drawsOver;

    public PageImages(Presenter presenter, String slug, PageComponents.Size size, @Nullable LeanPictures lean) {
        this.presenter = presenter;
        this.lean = lean;
        edition = presenter.edition();
        folder = presenter.folderOf(slug);
        cleanBounds = size.bounds();
        clean = lean == null ? new PictureArea(PageFolder.CLEAN_PICTURE, size, cleanBounds) : lean.clean();
        drawsOver = lean != null || (edition.crops() == Edition.Crops.WINDOWS && cleanBounds.hasArea());
    }

    /** The page without its header and footer. Like each of these, it is empty where the file is gone. */
    public Optional<ShownPicture> clean() {
        return lean == null ? file(PageFolder.CLEAN_PICTURE) : window(clean, 1, null);
    }

    public Optional<ShownPicture> annotated(List<Component> components) {
        return drawsOver
                ? window(clean, 1, Annotator.ofPage(components, presenter.palette()))
                : file(PageFolder.ANNOTATED_PICTURE);
    }

    /** The picture that a header, a footer or a composite component has. */
    public Optional<ShownPicture> of(Component component) {
        return ownArea(component).flatMap(area -> window(area, 1, null)).or(() -> file(component.picture()));
    }

    /** The same with its parts marked. */
    public Optional<ShownPicture> anatomy(Component component) {
        if (!drawsOver || component.chrome() || component.anatomy().isEmpty()) {
            return file(component.anatomyPicture());
        }
        Annotator parts = Annotator.ofParts(component, component.pictureArea(cleanBounds), presenter.palette());
        return ownArea(component).flatMap(area -> window(area, 1, parts));
    }

    /** Its place on the page, for a component that has no picture of its own. */
    Optional<ShownPicture> around(Component component) {
        Rect box = component.rect().grown(MINOR_MARGIN_PX).intersection(cleanBounds);
        Rect top = new Rect(box.x(), box.y(), box.width(), Math.min(box.height(), TALLEST_MINOR_PX));
        return component.chrome() ? Optional.empty() : window(clean.part(top), MINOR_SCALE, null);
    }

    /** The address of a file with {@link #of} alone. One for each type and variant is cut out where none is stored. */
    Optional<String> standalone(Component component) {
        Path name =
                presenter.beside("guide-pictures").resolve(Pair.of(component).anchor() + ".jpg");
        return ownArea(component)
                .filter(area -> cutOut(area, name))
                .map(area -> presenter.href(name))
                .or(() -> file(component.picture()).map(ShownPicture::src));
    }

    private Optional<PictureArea> ownArea(Component component) {
        if (lean != null) {
            return Optional.ofNullable(lean.components().get(component.id()));
        }
        return drawsOver && component.picture() != null && !component.chrome()
                ? Optional.of(clean.part(component.pictureArea(cleanBounds)))
                : Optional.empty();
    }

    private Optional<ShownPicture> file(@Nullable String name) {
        return Pictures.in(folder, name).map(file -> new ShownPicture(presenter.image(file), null, null));
    }

    private Optional<ShownPicture> window(PictureArea part, double scale, @Nullable Annotator marks) {
        Rect area = part.area();
        Optional<Path> file = Pictures.in(folder, part.file());
        if (file.isEmpty() || !area.hasArea()) {
            return Optional.empty();
        }
        Annotator.Overlay overlay = marks == null ? null : marks.overlay(area);
        if (edition.crops() != Edition.Crops.CUT_OUT) {
            ShownPicture.Window window =
                    ShownPicture.Window.on(area, part.size().width(), scale);
            return Optional.of(new ShownPicture(presenter.image(file.get()), window, overlay));
        }
        Path cut = folder.resolve(Digests.of(part.toString()) + ".jpg");
        ShownPicture.Window all = ShownPicture.Window.on(area.moved(-area.x(), -area.y()), area.width(), scale);
        return Files.exists(edition.place(cut)) || cutOut(part, cut)
                ? Optional.of(new ShownPicture(presenter.href(cut), all, overlay))
                : Optional.empty();
    }

    private boolean cutOut(PictureArea part, Path name) {
        Optional<byte[]> jpeg = Pictures.in(folder, part.file())
                .flatMap(file ->
                        SmallPictures.read(file, part.area(), presenter.survey().project()))
                .map(SmallPictures::crop);
        jpeg.ifPresent(bytes -> AtomicFiles.write(edition.place(name), bytes));
        return jpeg.isPresent();
    }
}
