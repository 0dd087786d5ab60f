package io.sitelift.internal.devserver;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandInTest {
    @Test
    void itShowsTheProjectsFilesAsTheyChangeAndLeavesItsHiddenOnesOut(@TempDir Path folder) throws IOException {
        Path repository = folder.resolve("repository");
        AtomicFiles.write(repository.resolve("blocks/cards/cards.js"), "old");
        AtomicFiles.write(repository.resolve(".env"), "TOKEN=1");

        Path standIn = StandIn.of(repository, folder.resolve("scratch"));
        AtomicFiles.write(repository.resolve("blocks/cards/cards.js"), "new");

        assertThat(standIn.resolve("blocks/cards/cards.js")).hasContent("new");
        assertThat(standIn.resolve(".env")).doesNotExist();
        assertThat(standIn.resolve(".git/HEAD")).exists();
        assertThat(repository.resolve(".git")).doesNotExist();
    }
}
