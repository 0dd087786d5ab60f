package io.sitelift.internal.browser;

import io.sitelift.internal.files.Json;
import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chromium's command line.
 *
 * @param switches among them grey text, since sub-pixel text gives coloured fringes in pictures
 * @param featuresOffInPlaywright repeated here, since Chromium reads only the last list of features
 * @param unusedFeatures the browser's own pages, such as the address bar's pop-up, which it renders even when headless;
 *     and what it sets up anew for each page, though the last page's would do
 */
record Switches(List<String> switches, List<String> featuresOffInPlaywright, List<String> unusedFeatures) {
    static final Switches SHIPPED = Json.resource(Switches.class, "switches.json", Switches.class);

    private static final long ROOMY_BYTES = 2L << 30;

    List<String> added() {
        String off = Stream.concat(featuresOffInPlaywright.stream(), unusedFeatures.stream())
                .collect(Collectors.joining(","));
        return Stream.concat(switches.stream(), Stream.of("--disable-features=" + off))
                .toList();
    }

    /** Playwright moves shared memory to disk for the sake of containers with little of it. Every picture passes through there. */
    static List<String> dropped() {
        File sharedMemory = new File("/dev/shm");
        return sharedMemory.canWrite() && sharedMemory.getUsableSpace() >= ROOMY_BYTES
                ? List.of("--disable-dev-shm-usage")
                : List.of();
    }
}
