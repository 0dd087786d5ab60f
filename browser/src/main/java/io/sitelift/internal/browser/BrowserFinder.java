package io.sitelift.internal.browser;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the browser: the one that SITELIFT_BROWSER names, else an installed one, else a newly installed one. */
final class BrowserFinder {
    private static final String VARIABLE = "SITELIFT_BROWSER";
    private static final Places PLACES = Json.resource(BrowserFinder.class, "browsers.json", Places.class);

    private final Machine machine;

    BrowserFinder(Machine machine) {
        this.machine = machine;
    }

    Path findOrInstall(BrowserInstaller installer) {
        // One at a time, so that two workers do not both install.
        synchronized (BrowserFinder.class) {
            return find().orElseGet(() -> installer.install(this::find));
        }
    }

    Optional<Path> find() {
        return machine.variable(VARIABLE).map(this::named).or(this::installed).or(this::downloaded);
    }

    private Path named(String name) {
        return Optional.of(Path.of(name).toAbsolutePath())
                .filter(Machine::canRun)
                .or(() -> machine.onPath(name))
                .orElseThrow(() -> SiteliftException.missingOnMachine(VARIABLE + " is \"" + name
                        + "\", which is not a program. Set it to the full path of Chromium, Chrome or Edge,"
                        + " or let Sitelift find one: unset " + VARIABLE));
    }

    private Optional<Path> installed() {
        Stream<Path> onPath = PLACES.programs().stream().flatMap(name -> machine.onPath(name).stream());
        Stream<Path> folders = Stream.concat(
                Stream.of(Path.of("/"), machine.home()),
                Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
                        .flatMap(name -> machine.variable(name).stream())
                        .map(Path::of));
        Stream<Path> applications =
                folders.flatMap(folder -> PLACES.applications().stream().map(folder::resolve));
        return Stream.concat(onPath, applications).filter(Machine::canRun).findFirst();
    }

    private Optional<Path> downloaded() {
        Path downloads = BrowserInstaller.downloadFolder(machine);
        if (!Files.isDirectory(downloads)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.walk(downloads, 6)) {
            return files.filter(file -> PLACES.downloads().contains(String.valueOf(file.getFileName())))
                    .filter(Machine::canRun)
                    .max(Comparator.naturalOrder());
        } catch (IOException e) {
            throw SiteliftException.cannotRead(downloads, e);
        }
    }

    /** Programs on the PATH, files in application folders and the names of Playwright's builds, the best first. */
    record Places(List<String> programs, List<String> applications, List<String> downloads) {}
}
