package io.sitelift.internal.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Temporary folders named after the process that owns them, so that a later run can remove what a killed one left. */
final class ScratchFolders {
    private static final Pattern NAME = Pattern.compile("sitelift-(\\d{1,9})-[0-9a-f]{8}");

    private ScratchFolders() {}

    /** What the paths of this process's folders start with. It is short, because Chromium puts a socket below them. */
    static Path stem(Machine machine) {
        Path temporary = Path.of(machine.variable("TMPDIR").orElse(System.getProperty("java.io.tmpdir")))
                .toAbsolutePath();
        sweep(temporary);
        return temporary.resolve("sitelift-" + ProcessHandle.current().pid());
    }

    /** The folder of one driver, as driver-exit.js names it. */
    static Path of(Path stem, Process driver) {
        return Path.of(stem + "-%08x".formatted(driver.pid()));
    }

    static void sweep(Path temporary) {
        for (File entry : Objects.requireNonNullElse(temporary.toFile().listFiles(), new File[0])) {
            Matcher name = NAME.matcher(entry.getName());
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                delete(entry.toPath());
            }
        }
    }

    /** Removes what it can, following no link. What stays is met again by the next sweep. */
    static boolean delete(Path path) {
        File[] entries = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (File entry : Objects.requireNonNullElse(entries, new File[0])) {
            delete(entry.toPath());
        }
        return path.toFile().delete();
    }
}
