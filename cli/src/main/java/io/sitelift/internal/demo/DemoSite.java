package io.sitelift.internal.demo;

import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Copies the demo site, and the EDS project that it moves to, out of the program. */
public final class DemoSite {
    private static final String IN_THE_BUILD = "io/sitelift/internal/demo/";

    private DemoSite() {}

    /** A file that is there already stays: someone may have changed it to see what happens. */
    public static void unpack(Path folder) {
        unpack("site", folder);
    }

    /** The same for the EDS project. */
    public static void unpackEdsProject(Path folder) {
        unpack("eds", folder);
    }

    private static void unpack(String name, Path folder) {
        try {
            Path build = Path.of(DemoSite.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(build)) {
                copy(build.resolve(IN_THE_BUILD + name), folder);
                return;
            }
            try (FileSystem jar = FileSystems.newFileSystem(build)) {
                copy(jar.getPath(IN_THE_BUILD + name), folder);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The build lacks the demo site", e);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                if (!Files.exists(target)) {
                    AtomicFiles.write(target, Files.readAllBytes(file));
                }
            }
        }
    }
}
