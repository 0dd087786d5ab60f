package io.sitelift.internal.judge;

import io.sitelift.internal.config.Palette;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.detect.Detected;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.draw.Annotator;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Folders;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.snapshot.RecordInfo;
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
record PagePictures(PageFolder folder, Palette palette) {
    private static final String ANATOMY = "anatomy";
    private static final Pattern OWN_FILE = Pattern.compile("(anatomy_annotated|component)(_\\d+)?\\.png");
    private static final Pattern OWN_PAGE_FILE =
            Pattern.compile("(01_clean|02_annotated|thumbnail|(header|footer)(_\\d+)?)\\.png|blanked\\.(jpg|png)");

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

    static List<String> files(PageComponents result) {
        if (result.lean() != null) {
            return result.lean().files();
        }
        return Stream.concat(
                        Stream.of(PageFolder.CLEAN_PICTURE, PageFolder.ANNOTATED_PICTURE, PageFolder.THUMBNAIL),
                        result.components().stream()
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
        String source = info.content() + folder.pageRecord().pagePicture(info).getFileName();
        Map<String, String> fingerprints = new LinkedHashMap<>();
        for (Picture picture : plan(canvas, detected, located)) {
            String fingerprint = Digests.of(ProgramVersion.DRAWING + source + picture.shows());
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
                        plain,
                        ground + component.rect(),
                        () -> canvas.clean()
                                .part(component.pictureArea(canvas.clean().bounds()))));
            }
            String marked = component.anatomyPicture();
            if (marked != null) {
                String shows = ground
                        + component.rect()
                        + Annotator.ofParts(component, Rect.NONE, palette).fingerprint();
                plan.add(new Picture(marked, shows, () -> anatomy(canvas.clean(), component)));
            }
        }
        Annotator marks = Annotator.ofPage(content, palette);
        plan.add(new Picture(PageFolder.ANNOTATED_PICTURE, ground + marks.fingerprint(), () -> {
            marks.draw(canvas.clean());
            return canvas.clean();
        }));
        return plan;
    }

    private Bitmap anatomy(Bitmap clean, Component component) {
        Rect area = component.pictureArea(clean.bounds());
        Bitmap copy = clean.part(area).copy();
        Annotator.ofParts(component, area, palette).draw(copy);
        return copy;
    }

    /** Only files with the names that Sitelift gives, so that a person's own stay. */
    void removeAllBut(Set<String> names) {
        Set<Path> current = names.stream().map(folder::file).collect(Collectors.toSet());
        for (String name : Objects.requireNonNullElse(folder.path().toFile().list(), new String[0])) {
            if (OWN_PAGE_FILE.matcher(name).matches() && !names.contains(name)) {
                AtomicFiles.delete(folder.file(name));
            }
        }
        Path anatomy = folder.file(ANATOMY);
        if (!Files.isDirectory(anatomy)) {
            return;
        }
        for (Path file :
                Folders.walk(anatomy).stream().sorted(Comparator.reverseOrder()).toList()) {
            String[] entries = file.toFile().list();
            boolean outdated =
                    OWN_FILE.matcher(String.valueOf(file.getFileName())).matches() && !current.contains(file);
            if (entries == null ? outdated : entries.length == 0) {
                AtomicFiles.delete(file);
            }
        }
    }

    private static String suffix(int instance) {
        return instance == 1 ? "" : "_" + instance;
    }
}
