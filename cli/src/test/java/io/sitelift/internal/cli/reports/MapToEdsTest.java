package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapToEdsTest {
    @TempDir
    Path folder;

    @Test
    void everyTypeAndVariantOfTheStarterHasASuggestionWithFields() {
        List<String> pairs = new ArrayList<>();
        Taxonomy.starter().types().forEach((name, type) -> {
            pairs.add(name);
            type.variants().keySet().forEach(variant -> pairs.add(name + ":" + variant));
        });
        Results results = new Results(folder)
                .page("/", "Home", "home", List.of(), pairs.toArray(String[]::new))
                .save();

        results.run("map-to-eds", "--suggest");

        assertThat(Mappings.of(results.project).mappings()).hasSameSizeAs(pairs).allSatisfy(entry -> {
            assertThat(entry.suggested()).isTrue();
            assertThat(entry.notes()).isNotBlank().doesNotContain("No existing block is known");
            assertThat(entry.edsAuthoring().fields()).isNotEmpty();
            assertThat(entry.match() == Match.SPLIT).isEqualTo(entry.eds().contains("+"));
            assertThat(entry.match() == Match.GAP
                            || entry.defaultContent()
                            || Mapping.blocksIn(entry.eds()).stream()
                                    .allMatch(block ->
                                            Catalogue.SHIPPED.block(block).isPresent()))
                    .as(entry.eds())
                    .isTrue();
        });
        assertThat(Stream.of("heading", "text-block", "image", "button").map(type -> results.mapping(type, null)))
                .allMatch(entry -> entry.eds().equals("Default content") && entry.match() == Match.DIRECT);
    }

    @Test
    void itAsksThreeQuestionsAboutTheMostUsedFirstAndRebuildsTheReports() {
        Results results = Results.shop(folder);

        Command command = Command.answering(
                        "\n\n\n" + "skip\n" + "price-table\nnonsense\nINDIRECT\nFrom the old project\n" + "q\n",
                        folder,
                        "map-to-eds")
                .succeeded();

        assertThat(command.out())
                .containsSubsequence(
                        "card:with-image: 3 instances on 2 pages",
                        "home, shop",
                        "Suggestion: cards",
                        "EDS block",
                        "Match",
                        "Notes",
                        "banner:plain",
                        "pricing",
                        "Answer direct");
        assertThat(Mappings.of(results.project).mappings()).hasSize(2).noneMatch(Mapping::suggested);
        assertThat(results.mapping("card", "with-image"))
                .extracting(Mapping::eds, Mapping::match)
                .containsExactly("cards", Match.DIRECT);
        assertThat(results.mapping("pricing", null))
                .extracting(Mapping::eds, Mapping::match, Mapping::notes)
                .containsExactly("price-table", Match.INDIRECT, "From the old project");
        assertThat(results.project.mappingReport()).content().contains("From the old project");
    }

    @Test
    void anAnswerSurvivesTheEndOfInputAndALaterSuggest() {
        Results results = Results.shop(folder);

        Command.answering("teasers\n", folder, "map-to-eds").succeeded();
        results.run("map-to-eds", "--suggest");

        assertThat(results.mapping("card", "with-image").eds()).isEqualTo("teasers");
        assertThat(results.run("map-to-eds").out()).contains("[1/6] card:with-image", "EDS block [teasers]");
    }

    @Test
    void suggestLeavesAPersonsEntriesAndUnknownFieldsAlone() throws IOException {
        Results results = Results.shop(folder);
        Files.writeString(results.project.mappingFile(), """
                {"owner": "us", "mappings": [{"ticket": 7, "site": "card", "eds": "tiles", "match": "Direct"}]}""");

        results.run("map-to-eds", "--suggest");

        JsonNode file = JsonFiles.tree(results.project.mappingFile());
        assertThat(file.path("owner").asText()).isEqualTo("us");
        assertThat(file.at("/mappings/0").toString())
                .isEqualTo("{\"ticket\":7,\"site\":\"card\",\"eds\":\"tiles\",\"match\":\"Direct\"}");
        assertThat(file.path("mappings").findValuesAsText("site"))
                .containsExactlyInAnyOrder("card", "banner", "pricing", "header", "hero-section", "heading");
    }

    @Test
    void aRepositorysBlocksDecideTheSuggestions(@TempDir Path repository) {
        Results results = new Results(folder)
                .page("/", "Home", "home", List.of(), "card", "accordion", "pricing", "tabs")
                .save();
        Stream.of("cards", "acme-pricing")
                .forEach(block -> AtomicFiles.write(repository.resolve("blocks/" + block + "/" + block + ".js"), ""));
        results.run("map-to-eds", "--suggest");
        JsonFiles.update(
                results.project.mappingFile(),
                file -> ((ObjectNode) file.at("/mappings/3")).put("notes", "Edited by hand"),
                warning -> {});

        Command command = results.run("map-to-eds", "--suggest", "--eds-repo", repository.toString());

        assertThat(command.err()).contains("Block Collection:", "carousel");
        assertThat(results.mapping("card", null).match()).isEqualTo(Match.DIRECT);
        assertThat(results.mapping("pricing", null).eds()).isEqualTo("acme-pricing");
        assertThat(results.mapping("accordion", null).match()).isEqualTo(Match.GAP);
        assertThat(results.mapping("accordion", null).notes()).contains("Block Collection");
        assertThat(results.mapping("tabs", null).notes()).isEqualTo("Edited by hand");
        assertThat(Command.run(folder, "map-to-eds", "--eds-repo", folder.toString())
                        .err())
                .contains("is not an EDS project");
    }

    @Test
    void authoringAsksForTheCaptureAndTheFields() {
        Results results = Results.shop(folder);
        String answers = String.join(
                "\n",
                "",
                "",
                "",
                "/drafts/cards",
                "",
                "../out.png",
                "",
                "Cards",
                "Three to a row",
                "no",
                "-",
                "Headline",
                "",
                "",
                "yes",
                "Keep it short");

        Command.answering(answers, folder, "map-to-eds", "--authoring").succeeded();

        Mapping entry = results.mapping("card", "with-image");
        assertThat(entry.edsCapture()).isEqualTo(new EdsCapture("/drafts/cards", "main .cards", "card-with-image.png"));
        assertThat(entry.edsAuthoring().notes()).isEqualTo("Three to a row");
        assertThat(entry.edsAuthoring().fields().get(0))
                .isEqualTo(new EdsAuthoring.Field("Headline", "heading", "", true, "Keep it short", 2, null));
        assertThat(results.project.authoringGuide())
                .content()
                .contains("**Headline**: Keep it short")
                .doesNotContainPattern("(?s)Pending authoring structures.*\\| card:");
    }

    @Test
    void aSparseMappingWrittenByHandStillGivesBothReports() throws IOException {
        Results results = Results.shop(folder);
        Files.writeString(results.project.mappingFile(), """
        {"mappings": [
          {"site": "pricing", "eds": null, "match": "gap", "edsAuthoring": {}},
          {"site": "banner", "eds": "embed", "match": "direct", "edsCapture": {"filename": "../../GOAL.md"},
           "edsAuthoring": {"fields": [{"name": "Place", "type": "path", "example": "**The jetty**"}]}}]}""");

        results.run("build-mapping");

        assertThat(results.project.mappingReport())
                .content()
                .contains("no block", "<b>embed</b>")
                .doesNotContain("GOAL.md");
        assertThat(results.project.authoringGuide())
                .content()
                .contains("| embed |\n|---|\n| **The jetty** |", "## Not mapped yet");
    }

    @Test
    void anAnswerWithAnArrowKeyInItIsAskedForAgain() {
        Results results = Results.shop(folder);

        Command.answering("tils\033[De\ntiles\n\n\n", folder, "map-to-eds").succeeded();

        assertThat(results.mapping("card", "with-image").eds()).isEqualTo("tiles");
    }
}
