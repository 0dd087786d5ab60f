package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.status.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release adds a project that it made to test/resources/released. None is ever changed. */
class ReleasedProjectsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    static List<Path> projects() throws IOException {
        return Sitelift.files(RELEASED);
    }

    @ParameterizedTest
    @MethodSource("projects")
    void aProjectOfAnEarlierReleaseOpensWholeAndIsJudgedFromItsRecords(Path archive) throws IOException {
        unpack(archive);
        Project project = Project.open(folder, warning -> {});
        List<byte[]> edited = editedFiles(project);

        Status status = Json.MAPPER.readValue(run("status", "--json").out(), Status.class);
        assertThat(status.pages().done() + status.pages().stale()).isEqualTo(2);
        assertThat(status.problems())
                .filteredOn(problem -> problem.slug().equals("gone"))
                .extracting(Status.Problem::code)
                .containsExactly("http-error");
        assertThat(status.mapping().gaps()).containsExactly("opening-hours");

        assertThat(run("analyze-page", "home", "visit", "--offline").out()).contains("2 taken from their records");
        assertThat(run("build-mapping").err()).isEmpty();
        run("import-content");

        assertThat(project.mappingReport())
                .content(StandardCharsets.UTF_8)
                .contains("opening-hours", "Agreed with the yard");
        assertThat(project.inventoryReport())
                .content(StandardCharsets.UTF_8)
                .contains("When the yard is open", "banner");
        assertThat(folder.resolve("3-eds-content/documents/visit.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Monday to Friday");
        assertThat(editedFiles(project)).containsExactlyElementsOf(edited);
    }

    private Sitelift run(String... arguments) {
        Sitelift result = Sitelift.run(Stream.concat(Stream.of(arguments), Stream.of("--project", folder))
                .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    private static List<byte[]> editedFiles(Project project) {
        return Stream.of(project.configFile(), project.taxonomyFile(), project.mappingFile())
                .map(AtomicFiles::read)
                .toList();
    }

    private void unpack(Path archive) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            for (Path file : Sitelift.files(zip.getPath("/"))) {
                AtomicFiles.write(folder.resolve(file.toString().substring(1)), Files.readAllBytes(file));
            }
        }
    }
}
