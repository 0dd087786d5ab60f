package io.sitelift.internal.checkout;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** The files of an EDS project. Hidden files, node_modules and links that lead out of it do not count. */
public final class Checkout {
    /** The file by which a port's package is known. */
    public static final String PACKAGE_MARK = ".sitelift-port.json";

    /** The names that the runtime has had, the newest first. */
    public static final List<String> CORE_FILES =
            List.of("scripts/aem.js", "scripts/lib-franklin.js", "scripts/lib-helix.js");

    public static final List<String> MARKERS = List.of("fstab.yaml", "scripts/aem.js", "head.html");

    private final Path root;
    private @Nullable NavigableSet<String> listed;

    private Checkout(Path root) {
        this.root = root;
    }

    /** The folder as it is, whether or not it holds a project. */
    public static Checkout at(Path folder) {
        return new Checkout(folder);
    }

    /** The project that a folder lies in, though the folder itself may not exist yet. */
    public static Optional<Checkout> around(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .map(Checkout::new)
                .filter(checkout -> checkout.hasBlocksFolder() && checkout.isMarked())
                .findFirst();
    }

    /** Lists its files at once, so that what is written later is not among them. {@code flag} names the option in an error. */
    public static Checkout open(Path folder, String flag) {
        if (!Files.isDirectory(folder)) {
            throw SiteliftException.badInput(
                    folder + " is not a folder. Give " + flag + " the top folder of an EDS project's checkout.");
        }
        try {
            Checkout checkout = new Checkout(folder.toRealPath());
            boolean eds = checkout.hasBlocksFolder()
                    || CORE_FILES.stream().anyMatch(core -> Files.exists(folder.resolve(core)));
            if (!eds) {
                throw SiteliftException.badInput(folder + " is not an EDS project: it has neither a folder \"blocks\""
                        + " nor scripts/aem.js. Give " + flag + " the top folder of the checkout.");
            }
            checkout.files();
            return checkout;
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    public Path root() {
        return root;
    }

    public boolean hasBlocksFolder() {
        return Files.isDirectory(root.resolve("blocks"));
    }

    /** Whether it has any of the {@link #MARKERS}. */
    public boolean isMarked() {
        return MARKERS.stream().anyMatch(marker -> Files.isRegularFile(root.resolve(marker)));
    }

    /** A file as it is on disk now. */
    public Optional<byte[]> read(String path) {
        return Optional.of(root.resolve(path)).filter(Files::isRegularFile).map(AtomicFiles::read);
    }

    public Optional<String> readText(String path) {
        return read(path).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    public boolean isAt(Path folder) {
        try {
            return Files.exists(folder) && Files.isSameFile(root, folder);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    public String name() {
        return String.valueOf(root.getFileName());
    }

    public boolean has(String path) {
        return files().contains(path);
    }

    /** The files whose paths start so, in order. */
    public List<String> under(String prefix) {
        return List.copyOf(files().subSet(prefix, prefix + Character.MAX_VALUE));
    }

    /** The blocks that have a script or a style sheet of their name. */
    public List<String> blocks() {
        return under("blocks/").stream()
                .map(path -> path.split("/")[1])
                .distinct()
                .filter(this::hasBlock)
                .toList();
    }

    public boolean hasBlock(String block) {
        return Stream.of(".js", ".css").anyMatch(ending -> has("blocks/" + block + "/" + block + ending));
    }

    /** The runtime's file. */
    public Optional<String> core() {
        return CORE_FILES.stream().filter(this::has).findFirst();
    }

    public byte[] bytes(String path) {
        return AtomicFiles.read(root.resolve(path));
    }

    /** Empty if there is no such file. */
    public String text(String path) {
        return has(path) ? TextFiles.decode(bytes(path)) : "";
    }

    /** What head.html puts into every page. */
    public Document head() {
        return Jsoup.parse(text("head.html"));
    }

    private NavigableSet<String> files() {
        if (listed == null) {
            NavigableSet<String> files = new TreeSet<>();
            try {
                list(root.toRealPath(), files);
            } catch (IOException e) {
                throw SiteliftException.cannotRead(root, e);
            }
            listed = files;
        }
        return listed;
    }

    private static void list(Path root, Set<String> files) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                // A package from an earlier port may lie in the checkout, and is no part of it.
                boolean foreign = isForeign(folder) || Files.exists(folder.resolve(PACKAGE_MARK));
                return foreign && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (!isForeign(file)
                        && Files.isRegularFile(file)
                        && file.toRealPath().startsWith(root)) {
                    files.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private static boolean isForeign(Path entry) {
        return String.valueOf(entry.getFileName()).matches("\\..*|node_modules");
    }
}
