package io.sitelift.internal.demo;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Resources;
import java.nio.file.Files;
import java.nio.file.Path;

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
        Resources.folder(DemoSite.class, IN_THE_BUILD + name).forEach((file, content) -> {
            if (!Files.exists(folder.resolve(file))) {
                AtomicFiles.write(folder.resolve(file), content);
            }
        });
    }
}
