package io.sitelift.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionTest {
    @Test
    void aFileThatCannotBeWrittenPutsTheOthersBack(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("header.js"), "by hand");
        Path obstacle = Files.writeString(folder.resolve("icons"), "a file");
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Stream.of(old, folder.resolve("new/deep/nav.html"), obstacle.resolve("logo.svg"))
                .forEach(file -> files.put(file, new byte[] {1}));

        assertThatThrownBy(() -> Transaction.write(files))
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining("logo.svg");

        assertThat(old).hasContent("by hand");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("header.js", "icons");
    }
}
