package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the archive that users install, with nothing of the checkout in reach. */
class PackageIT {
    @TempDir
    static Path folder;

    private static Path archive;
    private static Path home;
    private static Path launcher;

    @BeforeAll
    static void unpack() throws Exception {
        try (Stream<Path> files = Files.list(Path.of("target"))) {
            archive = files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow()
                    .toAbsolutePath();
        }
        Path place = Files.createDirectories(folder.resolve("my tools"));
        assertThat(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", place.toString())
                        .start()
                        .waitFor())
                .isZero();
        home = place.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
        launcher = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/sitelift"));
    }

    @Test
    void bothArchivesHaveOneTopFolderWithLaunchersCompletionNoticesAndOneNode() throws IOException {
        try (ZipFile zip = new ZipFile(archive.toString().replace(".tar.gz", ".zip"))) {
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry -> home.resolveSibling(entry.getName()).normalize()))
                    .containsExactlyInAnyOrderElementsOf(Sitelift.files(home));
        }
        assertThat(home.resolve("bin/sitelift.cmd")).content().contains("io.sitelift.Main %*\r\n");
        assertThat(home.resolve("completion/sitelift.bash")).content().contains("analyze-page", "--max-pages");
        assertThat(home.resolve("THIRD-PARTY-NOTICES.txt"))
                .content()
                .contains("org.jsoup:jsoup", "Apache", "Node.js")
                .doesNotContain("junit");
        assertThat(Files.size(archive)).isLessThan(100L << 20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itAnalysesASiteThroughALinkWithNoLocaleWithItsOwnNodeOrTheMachines(boolean ownNode) throws Exception {
        Path site = Files.createDirectories(folder.resolve("site-" + ownNode));
        Files.writeString(
                site.resolve("index.html"), "<meta charset=utf-8><title>Café</title><h1>Café</h1><p>Open daily.</p>");
        Path node = home.resolve("lib/node");
        Path aside = ownNode ? node : Files.move(node, folder.resolve("aside"));
        try {
            assertThat(launch(Map.of(), 0, "run", site.toString())).contains("1 of 1 done");
        } finally {
            Files.move(aside, node);
        }

        assertThat(folder.resolve("projects/site-" + ownNode + "/1-site-inventory/site-overview.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Café");
    }

    @Test
    void theDoctorSaysWhatWasFoundAndHowToGetWhatIsMissing() throws Exception {
        assertThat(launch(Map.of(), 0, "doctor"))
                .containsPattern("Browser +found +\\d+\\.")
                .contains("Java", "Node", "Tesseract", "needed for");
        assertThat(launch(Map.of("SITELIFT_BROWSER", "/no/browser"), 3, "doctor", "--json"))
                .contains("\"ready\": false", "unset SITELIFT_BROWSER");
    }

    private static String launch(Map<String, String> environment, int status, String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL", "C", "XDG_CACHE_HOME", folder.resolve("cache").toString()));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }
}
