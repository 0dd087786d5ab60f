package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFolderOfHtmlIsAnalysedWholeAndItsProjectStaysUsableWhenMoved() throws IOException {
        Path site =
                Files.createDirectories(folder.resolve("Old Site/sub folder")).getParent();
        Files.writeString(site.resolve("about.html"), "<title>About</title><h1>About us</h1>");
        Files.writeString(site.resolve("sub folder/größe.html"), "<title>Größe</title><h1>No link leads here</h1>");

        Sitelift first = Sitelift.run("run", site, "--project", folder.resolve("a"));
        Path moved = Files.move(folder.resolve("a"), folder.resolve("b"));
        Files.writeString(site.resolve("about.html"), "<title>Changed</title><h1>About us</h1>");
        Sitelift later = Sitelift.run("run", moved, "--force");

        assertThat(first.status()).as(first.err()).isZero();
        assertThat(later.status()).as(later.err()).isZero();
        Project project = Project.open(moved, warning -> {});
        assertThat(project.config().pages())
                .map(page -> project.page(page).components().orElseThrow().title())
                .containsExactly("Changed", "Größe");
        assertThat(Sitelift.run("run", "http://127.0.0.1:1/", "--project", moved)
                        .err())
                .contains("another site");
    }

    @Test
    void badInputGetsOneMessageAndMakesNoProject() throws IOException {
        Path project = folder.resolve("p");
        Path file = Files.writeString(folder.resolve("file"), "");
        for (List<Object> arguments : List.<List<Object>>of(
                List.of("run", "ftp://127.0.0.1/", "--project", project),
                List.of("run", "./no-such-folder", "--project", project),
                List.of("run", folder, "--project", project),
                List.of("run", "http://127.0.0.1:1/", "--workers", "0", "--project", project),
                List.of("run", "--project", project),
                List.of("demo", "--shard", "3/2", "--project", project),
                List.of("demo", "--project", file.resolve("below")),
                List.of("analyze-page", "--all", "--project", project))) {
            Sitelift refused = Sitelift.run(arguments.toArray());

            assertThat(refused.status()).as("%s", arguments).isEqualTo(2);
            assertThat(refused.err()).startsWith("sitelift: ").hasLineCount(1);
            assertThat(project).doesNotExist();
        }
    }
}
