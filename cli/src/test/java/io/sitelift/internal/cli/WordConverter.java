package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Adobe's own converters, which write the HTML of each Word file beside it. */
final class WordConverter {
    private static final Duration LIMIT = Duration.ofMinutes(10);

    private WordConverter() {}

    static void convert(List<Path> files) {
        if (!Files.isDirectory(Path.of("../node_modules/@adobe"))) {
            run(List.of("npm", "ci", "--no-audit", "--no-fund"), Path.of(".."));
        }
        run(
                Stream.concat(
                                Stream.of("node", "src/test/resources/import/convert-word.mjs"),
                                files.stream().map(Path::toString))
                        .toList(),
                Path.of(""));
    }

    private static void run(List<String> command, Path folder) {
        Program.Result result = Program.run(command, folder, new byte[0], LIMIT);
        assertThat(result.status()).as(result.output()).isZero();
    }
}
