package io.sitelift.internal.port.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.port.output.Installer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class InstallerTest extends TwoProjects {
    private Path target;

    @BeforeEach
    void needAnIconAndAProperty() {
        target = folder.resolve("target");
        source(STYLES, ".promo { gap: var(--gap); background: url('/icons/x.svg'); }\n");
        source("icons/x.svg", "<svg/>");
        source("styles/styles.css", ":root { --gap: 3px; }\n");
        target("styles/styles.css", ":root {}\n");
    }

    @Test
    void aSecondPortHasNothingLeftToWrite() {
        assertThat(apply(plan())).hasSize(4);

        assertThat(new Installer(plan()).conflicts()).isEmpty();
        assertThat(apply(plan())).isEmpty();
    }

    @Test
    void aWriteThatFailsTakesTheEarlierOnesBack() {
        target("icons", "a file where a folder should be");

        assertThatThrownBy(() -> apply(plan())).hasMessageContaining("The target is as it was");

        assertThat(target.resolve("blocks")).doesNotExist();
        assertThat(target.resolve("styles/styles.css")).hasContent(":root {}");
    }

    @Test
    void anEditMadeSinceThePlanIsKept() {
        Plan plan = plan();
        target("styles/styles.css", "/* saved a moment ago */\n");

        assertThatThrownBy(() -> apply(plan)).hasMessageContaining("has just been changed");

        assertThat(target.resolve("styles/styles.css")).hasContent("/* saved a moment ago */");
    }

    @Test
    void nothingIsWrittenThroughALinkThatLeavesTheTarget() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.createSymbolicLink(target.resolve("blocks"), elsewhere);

        assertThatThrownBy(() -> apply(plan())).hasMessageContaining("leads out of the target");

        assertThat(elsewhere).isEmptyDirectory();
    }

    private List<String> apply(Plan plan) {
        return new Installer(plan).apply(folder.resolve("replaced"));
    }
}
