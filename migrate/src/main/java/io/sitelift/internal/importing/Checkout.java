package io.sitelift.internal.importing;

import io.sitelift.internal.files.AtomicFiles;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The EDS project that a folder lies in.
 *
 * @param mount the folder's path on the dev server, such as {@code /drafts}; empty for the project's top
 */
record Checkout(Path root, String mount) {
    private static final Pattern READS_BACKGROUND = Pattern.compile("(dataset\\.|data-)background(?![\\w-])");

    static Optional<Checkout> around(Path folder) {
        for (Path above = folder; above != null; above = above.getParent()) {
            Path root = above;
            if (Files.isDirectory(root.resolve("blocks"))
                    && Stream.of("head.html", "scripts/aem.js", "fstab.yaml")
                            .map(root::resolve)
                            .anyMatch(Files::exists)) {
                String relative = root.relativize(folder).toString().replace(File.separatorChar, '/');
                return Optional.of(new Checkout(root, relative.isEmpty() ? "" : "/" + relative));
            }
        }
        return Optional.empty();
    }

    /** Whether its own code reads a section's background, which the boilerplate's does not. */
    boolean showsBackgrounds() {
        return Stream.of("scripts/scripts.js", "styles/styles.css", "styles/lazy-styles.css")
                .flatMap(name -> text(name).stream())
                .anyMatch(code -> READS_BACKGROUND.matcher(code).find());
    }

    Optional<String> head() {
        return text("head.html");
    }

    private Optional<String> text(String name) {
        return Optional.of(root.resolve(name))
                .filter(Files::isRegularFile)
                .map(file -> new String(AtomicFiles.read(file), StandardCharsets.UTF_8));
    }
}
