package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A small EDS project under git, for migrate-header to write to. */
record HeaderProject(Path root) {
    static final Path PAGES = Path.of("src/test/resources/header");
    private static final Path DEMO = Path.of("src/main/resources/io/sitelift/internal/demo/eds");

    static HeaderProject copyOfDemo(Path root) throws IOException {
        for (Path file : Sitelift.files(DEMO)) {
            AtomicFiles.write(root.resolve(DEMO.relativize(file)), AtomicFiles.read(file));
        }
        return new HeaderProject(root).committed();
    }

    /** One with the marker and the folder, and no runtime. */
    static HeaderProject bare(Path root) throws IOException {
        AtomicFiles.write(root.resolve("fstab.yaml"), "mountpoints:\n");
        AtomicFiles.write(root.resolve("blocks/cards/cards.css"), "");
        return new HeaderProject(root).committed();
    }

    HeaderProject committed() throws IOException {
        git("init", "-q");
        git("add", "-A");
        git(
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-qm",
                "Start");
        return this;
    }

    /** What differs from the last commit, ignored files too. */
    String changes() throws IOException {
        return git("status", "--porcelain", "--ignored");
    }

    String text(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    Sitelift migrate(Object source, Object... flags) {
        return Sitelift.run(Stream.concat(Stream.of("migrate-header", source, "--eds-repo", root), Stream.of(flags))
                .toArray());
    }

    static JsonNode report(Sitelift run) {
        assertThat(run.status()).as(run.err() + run.out()).isZero();
        return Json.parse(run.out().getBytes(StandardCharsets.UTF_8), "the output");
    }

    String git(String... arguments) throws IOException {
        Process git = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(git.onExit().join().exitValue()).as(output).isZero();
        return output;
    }
}
