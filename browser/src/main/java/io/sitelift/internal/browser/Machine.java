package io.sitelift.internal.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The facts about this computer that decide where a browser is found and how one is installed.
 *
 * @param debian whether its packages are Debian's own; Ubuntu's chromium package only points to a snap
 */
public record Machine(Map<String, String> environment, Path home, boolean debian, boolean root) {
    public static Machine current() {
        return new Machine(
                System.getenv(),
                Path.of(System.getProperty("user.home")),
                isDebian(),
                "root".equals(System.getProperty("user.name")));
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    public Optional<Path> onPath(String program) {
        return Stream.of(variable("PATH").or(() -> variable("Path")).orElse("").split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(program + ".exe", program + ".cmd", program)
                        .map(file -> Path.of(folder, file).toAbsolutePath()))
                .filter(Machine::canRun)
                .findFirst();
    }

    /** Where Sitelift keeps what it can make again. */
    public Path cache() {
        return variable("XDG_CACHE_HOME")
                .map(Path::of)
                .orElse(home.resolve(".cache"))
                .resolve("sitelift")
                .toAbsolutePath();
    }

    static boolean canRun(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    private static boolean isDebian() {
        try {
            return Files.readAllLines(Path.of("/etc/os-release")).contains("ID=debian");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
