package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class SharedWorkTest {
    @TempDir
    Path folder;

    @Test
    void aRuleForTheWholeSiteOpensOnlyTheRecordsThatItCanMatch() throws IOException {
        JudgedSite site = new JudgedSite(folder, "embed", "gallery").judge();
        for (Path file : files(site.folder("gallery").recordFolder())) {
            if (file.toString().endsWith(".json.gz")) {
                Files.writeString(file, "not to be read");
            }
        }

        site.configure("{'detection': {'rules': [{'selector': '[data-is=embed]', 'type': 'video'}]}}")
                .judge();

        assertThat(site.types("embed")).contains("video").doesNotContain("embed");
        assertThatThrownBy(() -> site.configure("{'detection': {'rules': [{'selector': 'img', 'type': 'video'}]}}")
                        .judge())
                .hasMessageContaining("damaged");
    }

    @Test
    void shardsCopiedTogetherEndAsOneRunDoes() throws IOException {
        JudgedSite whole =
                new JudgedSite(folder.resolve("whole"), "small-print-one", "small-print-two", "gallery").judge();
        JudgedSite merged = new JudgedSite(folder.resolve("merged"), "small-print-one", "gallery").judge();
        Path other = new JudgedSite(folder.resolve("other"), "small-print-two")
                .judge()
                .folder("small-print-two")
                .path();
        for (Path file : files(other)) {
            AtomicFiles.write(
                    merged.folder("small-print-two").path().resolve(other.relativize(file)), Files.readAllBytes(file));
        }
        AtomicFiles.write(merged.project.configFile(), Files.readAllBytes(whole.project.configFile()));
        Files.writeString(merged.folder("gallery").file("01_clean.png"), "not drawn again");

        merged.judge();

        assertThat(whole.project.config().pages())
                .allSatisfy(page -> assertThat(merged.page(page.slug())).isEqualTo(whole.page(page.slug())));
        assertThat(merged.types("small-print-two")).contains("footer");
        assertThat(merged.folder("gallery").file("01_clean.png")).hasContent("not drawn again");
    }

    private static List<Path> files(Path below) throws IOException {
        try (Stream<Path> files = Files.walk(below)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
