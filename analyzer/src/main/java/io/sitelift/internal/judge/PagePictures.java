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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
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

    /**
     * Draws the pictures that would differ from those on disk.
     *
     * @param located what {@link #locate} makes of the detected components
     * @param drawn a fingerprint of what each picture on disk shows, by its name
     * @return the same for the page's pictures now
     */
    Map<String, String> draw(
            RecordInfo info, int screenHeight, Detected detected, List<Component> located, Map<String, String> drawn) {
        RecordedPixels canvas = new RecordedPixels(folder.pageRecord(), info, screenHeight, detected);
        Map<String, String> fingerprints = new LinkedHashMap<>();
        for (Picture picture : plan(canvas, detected, located)) {
            String fingerprint = Digests.of(ProgramVersion.DRAWING + info.content() + picture.shows());
            if (!fingerprint.equals(drawn.get(picture.name()))) {
                picture.paint().get().write(folder.file(picture.name()));
            }
            fingerprints.put(picture.name(), fingerprint);
        }
        removeAllBut(fingerprints.keySet());
        return fingerprints;
    }

    /** {@code shows} holds all that the picture depends on, apart from the record. */
    private record Picture(String name, String shows, Supplier<Bitmap> paint) {}

    /** The order matters: the clean picture paints over the chrome, and the annotated one over the clean. */
    private List<Picture> plan(RecordedPixels canvas, Detected detected, List<Component> located) {
        List<Picture> plan = new ArrayList<>();
        plan.add(
                new Picture(PageFolder.THUMBNAIL, "", () -> canvas.firstScreen().thumbnail(480, 300)));
        for (int i = 0; i < located.size(); i++) {
            Component onPage = detected.components().get(i);
            if (onPage.chrome()) {
                String name = Objects.requireNonNull(located.get(i).picture());
                plan.add(new Picture(name, onPage.rect().toString(), () -> canvas.band(onPage)));
            }
        }
        String ground = detected.content().toString() + canvas.blanks();
        plan.add(new Picture(PageFolder.CLEAN_PICTURE, ground, canvas::clean));
        List<Component> content =
                located.stream().filter(component -> !component.chrome()).toList();
        for (Component component : content) {
            String plain = component.picture();
            if (plain != null) {
                plan.add(new Picture(
                        plain, ground + component.rect(), () -> canvas.clean().part(area(canvas.clean(), component))));
            }
            String marked = component.anatomyPicture();
            if (marked != null) {
                String shows = ground + component.rect() + partMarks(component, Rect.NONE);
                plan.add(new Picture(marked, shows, () -> anatomy(canvas.clean(), component)));
            }
        }
        List<Annotator.Mark> marks = content.stream().map(this::mark).toList();
        plan.add(new Picture(PageFolder.ANNOTATED_PICTURE, ground + marks, () -> {
            PAGE_MARKS.draw(canvas.clean(), marks);
            return canvas.clean();
        }));
        return plan;
    }

    private static Rect area(Bitmap clean, Component component) {
        Rect rect = component.rect();
        return new Rect(rect.x(), rect.y(), rect.width(), Math.min(rect.height(), TALLEST_CROP_PX))
                .grown(rect.width() >= clean.bounds().width() - 4 ? 0 : MARGIN_PX)
                .intersection(clean.bounds());
    }

    private Bitmap anatomy(Bitmap clean, Component component) {
        Rect area = area(clean, component);
        Bitmap copy = clean.part(area).copy();
        PART_MARKS.draw(copy, partMarks(component, area));
        return copy;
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
    private void removeAllBut(Set<String> names) {
        Set<Path> current = names.stream().map(folder::file).collect(Collectors.toSet());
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
