package io.sitelift.internal.judge;

import io.sitelift.internal.config.Palette;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.detect.Detected;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.draw.Annotator;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.snapshot.RecordInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a page's pictures from its record. */
final class PagePictures {
    private static final int MARGIN_PX = 28;
    private static final int TALLEST_CROP_PX = 2400;
    private static final Annotator PAGE_MARKS = new Annotator(20, 3);
    private static final Annotator PART_MARKS = new Annotator(13, 2);
    private static final String ANATOMY = "anatomy";
    private static final Pattern OWN_FILE = Pattern.compile("(anatomy_annotated|component)(_\\d+)?\\.png");

    private final PageFolder folder;
    private final Palette palette;

    PagePictures(PageFolder folder, Palette palette) {
        this.folder = folder;
        this.palette = palette;
    }

    /** The components with their boxes in pixels of the pictures, and with the pictures' names. */
    static List<Component> locate(Detected detected) {
        Map<String, Integer> seen = new HashMap<>();
        List<Component> located = new ArrayList<>();
        for (Component component : detected.components()) {
            if (component.chrome()) {
                located.add(component
                        .moved(0, -component.rect().y())
                        .withPictures(
                                component.type() + suffix(seen.merge(component.type(), 1, Integer::sum)) + ".png",
                                null));
                continue;
            }
            Component moved = component.moved(0, -detected.content().y());
            if (Types.isMinor(component.type())) {
                located.add(moved);
            } else {
                String place = ANATOMY + "/" + Slugs.fileName(component.type()) + "/";
                String suffix = suffix(seen.merge(component.type(), 1, Integer::sum));
                located.add(moved.withPictures(
                        place + "component" + suffix + ".png",
                        component.anatomy().isEmpty() ? null : place + "anatomy_annotated" + suffix + ".png"));
            }
        }
        return located;
    }

    static List<String> files(List<Component> components) {
        return Stream.concat(
                        Stream.of(PageFolder.CLEAN_PICTURE, PageFolder.ANNOTATED_PICTURE, PageFolder.THUMBNAIL),
                        components.stream()
                                .flatMap(component -> Stream.of(component.picture(), component.anatomyPicture()))
                                .filter(Objects::nonNull))
                .toList();
    }

    /** Changes whenever any of the pictures would. */
    String fingerprint(RecordInfo info, Detected detected) {
        StringBuilder inputs = new StringBuilder(info.content() + detected.content() + detected.blanks());
        for (Component component : detected.components()) {
            inputs.append(mark(component)).append(partMarks(component, Rect.NONE));
        }
        return Digests.of(inputs.toString());
    }

    void draw(RecordInfo info, Detected detected, List<Component> located) {
        Bitmap page = Bitmap.read(folder.pageRecord().pagePicture(info));
        Optional<Bitmap> firstScreen = folder.pageRecord().topPicture(info).map(Bitmap::read);
        firstScreen.orElse(page).thumbnail(480, 300).write(folder.file(PageFolder.THUMBNAIL));
        List<Rect> blanks = new ArrayList<>(detected.blanks());
        for (int i = 0; i < located.size(); i++) {
            Rect rect = detected.components().get(i).rect();
            if (located.get(i).chrome()) {
                boolean hidden = firstScreen.isPresent()
                        && located.get(i).type().equals(Component.HEADER)
                        && rect.y() < firstScreen.get().bounds().height();
                (hidden ? firstScreen.get() : page)
                        .part(new Rect(0, rect.y(), page.bounds().width(), rect.height()))
                        .write(folder.file(Objects.requireNonNull(located.get(i).picture())));
                if (!hidden
                        && detected.components().stream()
                                .noneMatch(other -> !other.chrome()
                                        && other.rect().intersection(rect).hasArea())) {
                    blanks.add(rect);
                }
            }
        }
        Bitmap clean = page.part(detected.content());
        if (located.stream().anyMatch(component -> !component.chrome())) {
            blanks.forEach(
                    blank -> clean.blank(blank.moved(0, -detected.content().y())));
        }
        clean.write(folder.file(PageFolder.CLEAN_PICTURE));
        List<Component> content =
                located.stream().filter(component -> !component.chrome()).toList();
        content.forEach(component -> crop(clean, component));
        PAGE_MARKS.draw(clean, content.stream().map(this::mark).toList());
        clean.write(folder.file(PageFolder.ANNOTATED_PICTURE));
        removeOutdated(located);
    }

    private void crop(Bitmap clean, Component component) {
        String plain = component.picture();
        if (plain == null) {
            return;
        }
        Rect rect = component.rect();
        Rect area = new Rect(rect.x(), rect.y(), rect.width(), Math.min(rect.height(), TALLEST_CROP_PX))
                .grown(rect.width() >= clean.bounds().width() - 4 ? 0 : MARGIN_PX)
                .intersection(clean.bounds());
        clean.part(area).write(folder.file(plain));
        String marked = component.anatomyPicture();
        if (marked != null) {
            Bitmap copy = clean.part(area).copy();
            PART_MARKS.draw(copy, partMarks(component, area));
            copy.write(folder.file(marked));
        }
    }

    private Annotator.Mark mark(Component component) {
        String label = component.id() + "  " + component.type()
                + (component.variant() == null ? "" : " · " + component.variant());
        return new Annotator.Mark(component.rect(), label, palette.ofType(component.type()));
    }

    private List<Annotator.Mark> partMarks(Component component, Rect area) {
        return component.anatomy().stream()
                .filter(part -> part.rect().hasArea())
                .map(part -> {
                    boolean item = part.type().equals(Part.ITEM);
                    return new Annotator.Mark(
                            part.rect().moved(-area.x(), -area.y()).grown(item ? 4 : 0),
                            item ? "item " + part.item() : part.type(),
                            palette.ofType(part.type()));
                })
                .toList();
    }

    /** Only files with the names that this class gives, so that a person's own stay. */
    private void removeOutdated(List<Component> components) {
        Set<Path> current = files(components).stream().map(folder::file).collect(Collectors.toSet());
        Stream.of("header.png", "footer.png")
                .map(folder::file)
                .filter(file -> !current.contains(file))
                .forEach(AtomicFiles::delete);
        Path anatomy = folder.file(ANATOMY);
        if (!Files.isDirectory(anatomy)) {
            return;
        }
        try (Stream<Path> files = Files.walk(anatomy)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                String[] entries = file.toFile().list();
                if (entries == null
                        ? OWN_FILE.matcher(String.valueOf(file.getFileName())).matches() && !current.contains(file)
                        : entries.length == 0) {
                    AtomicFiles.delete(file);
                }
            }
        } catch (IOException e) {
            throw SiteliftException.cannotRead(anatomy, e);
        }
    }

    private static String suffix(int instance) {
        return instance == 1 ? "" : "_" + instance;
    }
}
