package io.sitelift.internal.importing;

import io.sitelift.internal.checkout.Checkout;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The EDS project that a folder lies in.
 *
 * @param mount the folder's path on the dev server, such as {@code /drafts}; empty for the project's top
 */
record MountedFolder(Checkout checkout, String mount) {
    private static final Pattern READS_BACKGROUND = Pattern.compile("(dataset\\.|data-)background(?![\\w-])");

    static Optional<MountedFolder> around(Path folder) {
        return Checkout.around(folder).map(checkout -> {
            String relative = checkout.root().relativize(folder).toString().replace(File.separatorChar, '/');
            return new MountedFolder(checkout, relative.isEmpty() ? "" : "/" + relative);
        });
    }

    Path root() {
        return checkout.root();
    }

    /** Whether its own code reads a section's background, which the boilerplate's does not. */
    boolean showsBackgrounds() {
        return Stream.of("scripts/scripts.js", "styles/styles.css", "styles/lazy-styles.css")
                .flatMap(name -> checkout.readText(name).stream())
                .anyMatch(code -> READS_BACKGROUND.matcher(code).find());
    }

    Optional<String> head() {
        return checkout.readText("head.html");
    }
}
