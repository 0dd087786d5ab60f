package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.mapping.Mappings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangedMappingTest {
    @TempDir
    Path folder;

    @Test
    void anotherBlockTakesNeitherTheOldPictureNorTheOldTable() {
        Results results = Results.shop(folder);
        results.run("map-to-eds", "--suggest");
        results.editMapping(0, entry -> entry.putObject("edsCapture").put("filename", "shot.png"));
        Path picture = results.project.edsScreenshotsFolder().resolve("shot.png");
        Results.picture(picture, 100);
        results.run("build-mapping");
        assertThat(reports(results))
                .allSatisfy(report -> assertThat(report).content().contains("shot.png"));

        results.editMapping(0, entry -> entry.put("eds", "carousel"));

        assertThat(results.run("build-mapping").err()).contains("card:with-image shows cards", "capture-eds");
        assertThat(reports(results))
                .allSatisfy(report -> assertThat(report)
                        .content()
                        .contains("Add a row for each slide")
                        .doesNotContain("shot.png", "Add a row for each card"));

        Results.picture(picture, 120);
        assertThat(results.run("build-mapping").err()).isEmpty();
        assertThat(results.project.mappingReport()).content().contains("shot.png");
    }

    @Test
    void aTypeThatNoPageHasLeavesTheClientsReportsButNotTheFile() {
        Results results = new Results(folder)
                .page("/", "Home", "home", List.of(), "heading", "timeline")
                .save();
        results.run("map-to-eds", "--suggest");
        results.page("/", "Home", "home", List.of(), "heading");

        Command command = results.run("build-mapping");

        assertThat(command.out()).contains("Left out", "timeline");
        assertThat(command.err()).isEmpty();
        assertThat(reports(results))
                .allSatisfy(report -> assertThat(report).content().doesNotContain("timeline"));
        assertThat(results.mapping("timeline", null).eds()).isEqualTo("timeline");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"Card\"", "\"card \"", "\" CARD\", \"variant\": \"With-Image \""})
    void letterCaseAndSpacesInANameDoNotCount(String name) {
        Results results = mapped("{\"site\": " + name + ", \"eds\": \"tiles\", \"match\": \"direct\"}");

        assertThat(results.run("map-to-eds", "--suggest").err()).isEmpty();

        assertThat(results.project.mappingReport()).content().contains("card:with-image → <b>tiles</b>");
        assertThat(Mappings.of(results.project).mappings().get(0).pair().anchor())
                .as("what names its section of the sample page")
                .isIn("card", "card--with-image");
    }

    @Test
    void anEntryWithoutEffectIsNamedWithItsCure() {
        Results results = mapped(Stream.of(
                        "'site': 'cards'",
                        "'site': 'card:with-image'",
                        "'site': 'card', 'variant': 'with-imgae'",
                        "'site': 'pricing'",
                        "'site': 'Pricing', 'eds': 'plans'",
                        "'site': 'banner'",
                        "'site': 'banner', 'variant': 'plain'",
                        "'site': 'tabs'")
                .map(names -> ("{" + names + ", 'match': 'gap'}").replace('\'', '"'))
                .collect(Collectors.joining(",")));

        assertThat(List.of(results.run("build-mapping"), results.run("status")))
                .allSatisfy(command -> assertThat(command.err())
                        .containsSubsequence(
                                "Did you mean \"card\"?",
                                "the variant as \"variant\"",
                                "Did you mean \"with-image\"?",
                                "\"pricing\" has no effect. There is another",
                                "\"banner\" has no effect. Each of its variants (plain)")
                        .doesNotContain("tabs"));
    }

    private Results mapped(String entries) {
        Results results = Results.shop(folder);
        AtomicFiles.write(results.project.mappingFile(), "{\"mappings\": [" + entries + "]}");
        return results;
    }

    private static List<Path> reports(Results results) {
        return List.of(
                results.project.mappingReport(),
                results.project.authoringGuide(),
                results.project.authoringGuidePage());
    }
}
