package io.sitelift.internal.judge;

import io.sitelift.internal.detect.PageDetector;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.page.Overlays;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Fingerprints of the code that detects and draws. They follow its content, so that the results of shards built on
 * different machines count as current once they are copied together.
 */
final class ProgramVersion {
    private static final String ROOT = "io/sitelift/internal/";
    private static final List<String> ENTRIES = Stream.of(
                    ProgramVersion.class, PageDetector.class, Overlays.class, Bitmap.class)
            .flatMap(inModule -> entries(inModule).stream())
            .distinct()
            .toList();

    static final String DETECTION = of("page/", "detect/", "judge/");
    static final String DRAWING = of("draw/", "judge/PagePictures", "judge/RecordedPixels");

    private ProgramVersion() {}

    private static String of(String... parts) {
        return Digests.of(ENTRIES.stream()
                .filter(entry -> Stream.of(parts).anyMatch(part -> entry.contains(ROOT + part)))
                .sorted()
                .collect(Collectors.joining()));
    }

    /** Each file of a module with its checksum or, outside a jar, with the time of its last change. */
    private static List<String> entries(Class<?> inModule) {
        Path code = Path.of(URI.create(
                inModule.getProtectionDomain().getCodeSource().getLocation().toString()));
        try {
            if (Files.isDirectory(code)) {
                try (Stream<Path> files = Files.walk(code)) {
                    return files.map(file -> file.toUri() + "@" + file.toFile().lastModified())
                            .toList();
                }
            }
            try (ZipFile jar = new ZipFile(code.toFile())) {
                return jar.stream()
                        .filter(entry -> entry.getName().startsWith(ROOT))
                        .map(entry -> entry.getName() + "@" + entry.getCrc())
                        .toList();
            }
        } catch (IOException e) {
            throw SiteliftException.cannotRead(code, e);
        }
    }
}
