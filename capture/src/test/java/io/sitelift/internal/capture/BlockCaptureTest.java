package io.sitelift.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.devserver.AemCli;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is settled before a browser or a server is needed. */
class BlockCaptureTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = Project.at(folder, warning -> {});
        AtomicFiles.write(project.configFile(), "{\"domain\": \"https://example.com\"}");
    }

    @Test
    void withoutAnyEdsCaptureTheErrorSaysHowToGetThem() {
        map("null");

        assertThatThrownBy(this::capture).hasMessageContaining("import-content --sample");
    }

    @Test
    void anUnknownNameInOnlyIsAnsweredWithTheKnownOnes() {
        map("{'url': '/page', 'selector': '.cards', 'filename': 'card.png'}");

        assertThatThrownBy(() -> capture("hero")).hasMessageContainingAll("--only hero", "These have one: card.");
    }

    @Test
    void aFilenameOutsideTheFolderOfPicturesFails() {
        map("{'url': '/page', 'selector': '.cards', 'filename': '../component-mapping.json'}");

        assertThat(capture("CARD")).singleElement().satisfies(shot -> {
            assertThat(shot.outcome()).isEqualTo(Shot.Outcome.FAILED);
            assertThat(shot.detail()).contains("stays within eds-screenshots");
        });
    }

    @Test
    void anEntryWithoutAFilenameIsGivenOneThatLasts() {
        map("{'url': '/page', 'selector': ''}");

        capture();

        assertThat(Mappings.of(project).mappings().get(0).edsCapture().filename())
                .isEqualTo("card.png");
    }

    private void map(String capture) {
        String file =
                "{'mappings': [{'site': 'card', 'eds': 'cards', 'match': 'direct', 'edsCapture': " + capture + "}]}";
        AtomicFiles.write(project.mappingFile(), file.replace('\'', '"'));
    }

    private List<Shot> capture(String... only) {
        CaptureOptions options = new CaptureOptions(List.of(only), false, null, null);
        return BlockCapture.run(project, options, new AemCli(Machine.current(), notice -> {}), shot -> {});
    }
}
