package io.sitelift.internal.browser;

import io.sitelift.internal.prompt.PlainText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs another program to its end, with no shell in between. */
public final class Program {
    /** They ask no questions, report to no one, and Tesseract's threads only slow it down. */
    private static final Map<String, String> QUIET = Map.of(
            "DEBIAN_FRONTEND",
            "noninteractive",
            "NUXT_TELEMETRY_DISABLED",
            "1",
            "NO_COLOR",
            "1",
            "CI",
            "true",
            "OMP_THREAD_LIMIT",
            "1");

    private Program() {}

    /** What it printed, on both streams. */
    public record Result(int status, String output) {
        public String ending() {
            List<String> lines = output.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("at "))
                    .toList();
            return PlainText.shortened(
                    String.join(" ", lines.subList(Math.max(0, lines.size() - 8), lines.size())), 900);
        }
    }

    public static Optional<Path> find(String name) {
        return Machine.current().onPath(name);
    }

    public static Result run(List<String> command, Path folder, byte[] input, Duration limit) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toAbsolutePath().toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(QUIET);
        try {
            Process process = builder.start();
            CompletableFuture.delayedExecutor(limit.toSeconds(), TimeUnit.SECONDS)
                    .execute(() -> {
                        process.descendants().forEach(ProcessHandle::destroy);
                        process.destroy();
                    });
            try (OutputStream in = process.getOutputStream()) {
                in.write(input);
            }
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            return new Result(1, String.valueOf(e.getMessage()));
        }
    }

    /** The first version number that the program prints; empty if it does not run. */
    public static Optional<String> version(Path program) {
        Result result = run(List.of(program.toString(), "--version"), Path.of(""), new byte[0], Duration.ofSeconds(20));
        return result.status() == 0
                ? Pattern.compile("\\d{1,6}(\\.\\d+)+")
                        .matcher(result.output())
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                : Optional.empty();
    }
}
