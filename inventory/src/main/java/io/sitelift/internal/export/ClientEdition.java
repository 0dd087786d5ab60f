package io.sitelift.internal.export;

import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.draw.SmallPictures;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Folders;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Edition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The reports with small pictures, in a temporary folder that is laid out as the project is. It gets only the reports
 * and what they show, so no record or credential can be in it.
 */
final class ClientEdition implements Edition, AutoCloseable {
    private static final int THUMBNAIL_WIDTH_PX = 400;
    private static final int THUMBNAIL_HEIGHT_PX = 250;
    /** Holds the part that a thumbnail shows, at the widest window. */
    private static final Rect TOP = new Rect(0, 0, 4000, 2500);

    private final Project project;
    private final Crops crops;
    private final Function<Bitmap, byte[]> encoding;
    private final Path folder;

    private ClientEdition(Project project, Crops crops, Function<Bitmap, byte[]> encoding) {
        this.project = project;
        this.crops = crops;
        this.encoding = encoding;
        try {
            folder = Files.createTempDirectory("sitelift-export");
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    static ClientEdition toPrint(Project project) {
        return new ClientEdition(project, Crops.CUT_OUT, SmallPictures::crop);
    }

    static ClientEdition toMail(Project project, long bytesPerPicture) {
        return new ClientEdition(project, Crops.WINDOWS, picture -> SmallPictures.within(picture, bytesPerPicture));
    }

    @Override
    public Crops crops() {
        return crops;
    }

    @Override
    public Path place(Path file) {
        return folder.resolve(project.root().relativize(file));
    }

    @Override
    public Path whole(Path picture) {
        return converted(picture, ".jpg", Bitmap.WHOLE, encoding);
    }

    @Override
    public Path thumbnail(Path picture) {
        return converted(
                picture,
                "-small.jpg",
                TOP,
                top -> top.thumbnail(THUMBNAIL_WIDTH_PX, THUMBNAIL_HEIGHT_PX).jpeg());
    }

    /** Each file by its name in the project, in order. */
    SortedMap<String, Path> files() {
        SortedMap<String, Path> files = new TreeMap<>();
        for (Path file : Folders.walk(folder)) {
            if (Files.isRegularFile(file)) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), file);
            }
        }
        return files;
    }

    @Override
    public void close() {
        Folders.walk(folder).stream().sorted(Comparator.reverseOrder()).forEach(AtomicFiles::delete);
    }

    private Path converted(Path picture, String ending, Rect area, Function<Bitmap, byte[]> encode) {
        String name = String.valueOf(picture.getFileName()).replaceFirst("\\.(png|jpg)$", "") + ending;
        // A lean page's picture lies in its record, a folder that the client does not get.
        Path parent = Objects.requireNonNull(picture.getParent());
        boolean recorded = parent.endsWith("record") && name.matches("(page|top)-.*");
        Path converted = recorded ? parent.resolveSibling(name) : parent.resolve(name);
        if (!Files.exists(place(converted))) {
            SmallPictures.read(picture, area, project)
                    .ifPresent(bitmap -> AtomicFiles.write(place(converted), encode.apply(bitmap)));
        }
        return converted;
    }
}
