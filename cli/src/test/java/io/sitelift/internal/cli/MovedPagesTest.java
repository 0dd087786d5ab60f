package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class MovedPagesTest {
    @Test
    void linksToAPageThatRefreshesLeadToItsTargetAndTheOldAddressIsRedirected(@TempDir Path folder) {
        try (FolderServer site = FolderServer.start(Path.of("src/test/resources/moved-pages"), "")) {
            Sitelift run = Sitelift.run("run", site.origin(), "--cms", "unknown", "--project", folder.resolve("p"));
            Sitelift imported = Sitelift.run(
                    "import-content",
                    "--project",
                    folder.resolve("p"),
                    "--format",
                    "html",
                    "--out",
                    folder.resolve("out"));

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(imported.status()).as(imported.err()).isZero();
        }

        assertThat(Project.open(folder.resolve("p"), warning -> {}).config().pages())
                .map(PageEntry::slug)
                .containsExactly("home", "hours", "rules");
        assertThat(folder.resolve("out/index.html")).content().contains("href=\"/hours\"", "href=\"/rules\"");
        assertThat(folder.resolve("out/rules.html")).content().contains("Take up to five packets.");
        assertThat(JsonFiles.tree(folder.resolve("out/redirects.json")).path("data"))
                .map(row -> row.path("Source").asText() + " "
                        + row.path("Destination").asText())
                .contains("/old-hours.html /hours", "/old-rules.html /rules");
    }
}
