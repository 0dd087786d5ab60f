package io.sitelift.internal.header.repo;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Asks git about a folder. It changes nothing there. */
record Git(Path folder) {
    /** What git printed on both streams. */
    record Reply(boolean succeeded, String text) {
        /** The entries of a list that was asked for with {@code -z}. */
        List<String> entries() {
            return Arrays.stream(text.split("\0"))
                    .filter(entry -> !entry.isBlank())
                    .toList();
        }
    }

    Reply ask(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // Within a git hook, these would point at another repository.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(process.onExit().join().exitValue() == 0, text);
        } catch (IOException e) {
            throw SiteliftException.missingOnMachine("git is not installed. On Debian: sudo apt-get install git");
        }
    }
}
