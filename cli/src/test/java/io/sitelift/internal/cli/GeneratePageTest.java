package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class GeneratePageTest {
    @Test
    void validatingWithAnOldNodeNamesItsVersionAndKeepsThePage(@TempDir Path folder) throws Exception {
        Path node = Files.writeString(folder.resolve("node"), "#!/bin/sh\necho v16.20.2\n");
        assertThat(node.toFile().setExecutable(true)).isTrue();
        Path spec = Files.writeString(folder.resolve("boats.md"), "# Boats\n\n## Hero\n- title: Boats for hire\n");
        Path out = folder.resolve("site");
        Path log = folder.resolve("log");

        Process run = Sitelift.start(
                log, Map.of("PATH", folder.toString()), "generate-page", spec, "--out", out, "--validate");

        assertThat(run.waitFor()).as(Files.readString(log)).isEqualTo(3);
        assertThat(log).content().contains(node + " is 16.20.2", "To get it:");
        assertThat(out.resolve("pages/boats.vue")).exists();
    }
}
