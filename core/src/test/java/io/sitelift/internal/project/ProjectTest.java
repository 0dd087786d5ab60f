package io.sitelift.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void fieldsThatTheProgramDoesNotKnowSurviveARewriteInTheirOrder() {
        Project project = withConfig("{\"zebra\": 1, \"domain\": \"https://example.com\", \"aardvark\": {\"b\": 2}}");

        project.addPages(List.of("https://example.com/a"));

        assertThat(JsonFiles.tree(project.configFile()).fieldNames())
                .toIterable()
                .containsExactly("formatVersion", "zebra", "domain", "aardvark", "pages");
    }

    @Test
    void commentsAreKeptInACopyBeforeARewriteDropsThem() {
        withConfig("{ // ours\n\"domain\": \"https://example.com\",}").addPages(List.of("https://example.com/a"));

        assertThat(warnings).hasSize(1);
        assertThat(Path.of(warnings.get(0).replaceFirst(".* kept in (.*)\\.$", "$1")))
                .content()
                .contains("// ours");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"domain\": |is not valid JSON",
                "{\"pages\": 7}|pages",
                "{\"pages\": [{\"slug\": \"../x\", \"url\": \"/\"}]}|cannot name a folder",
                "{\"formatVersion\": 99}|Update Sitelift",
                "[]|one JSON object"
            })
    void aFaultyConfigIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(withConfig(json)::config)
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining("site-config.json")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileSavedOnWindowsIsRead() {
        assertThat(withConfig("\ufeff{\r\n\"domain\": \"https://example.com\"\r\n}")
                        .config()
                        .domain())
                .isEqualTo("https://example.com");
    }

    private Project withConfig(String json) {
        Project project = Project.at(folder, warnings::add);
        AtomicFiles.write(project.configFile(), json);
        return project;
    }
}
