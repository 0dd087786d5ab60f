package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a recorded page through its review to a rule, and back. */
class CorrectionLoopTest {
    @Test
    void aRuleFromTheReviewTakesEffectAndStatusSaysWhenItIsDue(@TempDir Path folder) {
        Path root = folder.resolve("project");
        AtomicFiles.write(
                folder.resolve("site/index.html"),
                "<!doctype html><title>Boats</title><main><h2>Our boats</h2><p>We hire out boats by the hour.</p><p>Each has oars.</p></main>");
        Command.run(root, "run", folder.resolve("site").toString()).succeeded();
        Project project = Project.open(root, warning -> {});
        PageFolder page = project.page(project.config().pages().get(0));

        try (Chromium chromium = Chromium.launch();
                Tab tab = chromium.newTab()) {
            tab.open(page.file(PageFolder.REVIEW));
            tab.click(".component[data-type=text-block] summary");
            tab.select(".component[open] [name=type]", "banner");
            tab.select(".component[open] [name=variant]", "plain");
            ObjectNode rule = Json.parse(tab.text("#rules").getBytes(StandardCharsets.UTF_8), "the rule");
            project.updateConfig(config -> config.withArray("/detection/rules").add(rule));
        }
        Command.run(root, "analyze-page", "--all", "--offline").succeeded();

        assertThat(page.components().orElseThrow().components())
                .extracting(component -> Pair.of(component).id())
                .containsOnlyOnce("banner:plain")
                .doesNotContain("text-block");
        assertThat(Command.run(root, "status").out()).contains("Next: sitelift build-inventory");
        project.updateConfig(config -> config.withObjectProperty("viewport").put("width", 1000));
        assertThat(Command.run(root, "status").out())
                .contains("recording-settings-changed", "Next: sitelift analyze-page --all --project");
    }
}
