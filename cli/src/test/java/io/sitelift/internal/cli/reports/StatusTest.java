package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusTest {
    @TempDir
    Path folder;

    @Test
    void theNextCommandLeadsFromResultsToFinishedReports() {
        Results results = Results.shop(folder);
        assertThat(next(results)).startsWith("sitelift build-inventory --project ");
        results.run("build-inventory");
        assertThat(next(results)).startsWith("sitelift map-to-eds");
        Command.answering("\n".repeat(18), folder, "map-to-eds").succeeded();
        assertThat(results.run("status").out())
                .contains("6 confirmed", "cover 80% of the components, and 33% of the pages", "Nothing is left to do");

        JsonFiles.update(
                results.project.mappingFile(),
                file -> ((ObjectNode) file.at("/mappings/0")).put("eds", "tiles"),
                warning -> {});
        assertThat(next(results)).startsWith("sitelift build-mapping");
        results.page("/", "Home", "landing", List.of(), "heading");
        assertThat(status(results).path("deliverables").findValuesAsText("state"))
                .containsOnly("stale");
    }

    @Test
    void itListsFailedStaleAndUnmappedAndTheWorstPagesFirst() {
        Results results = Results.shop(folder)
                .fail("/gone", "Status 404.")
                .fail("/", "Status 500.\u001b[2J")
                .save();

        JsonNode status = status(results);

        assertThat(status.path("pages").toString())
                .isEqualTo(
                        "{\"total\":4,\"done\":2,\"pending\":0,\"failed\":1,\"stale\":1,\"found\":4,\"foundIsLowerBound\":false}");
        assertThat(status.path("findings").findValuesAsText("slug")).containsExactly("shop-plans", "shop");
        assertThat(status.at("/mapping/unmapped/0").asText()).isEqualTo("card:with-image");
        assertThat(results.run("status").out())
                .containsSubsequence(
                        "home (stale, http-error)",
                        "gone (failed, http-error): Status 404.",
                        "shop-plans: Much is uncovered.",
                        "shop: A slight doubt.")
                .doesNotContain("\u001b");
    }

    @Test
    void aDamagedResultFailsOnlyItsPage() throws IOException {
        Results results = Results.shop(folder);
        Files.writeString(results.review("shop").resolveSibling("components.json"), "{\"slug\":");

        results.run("build-inventory");

        assertThat(results.project.inventoryReport())
                .content()
                .contains("unreadable-result", "1 page failed")
                .doesNotContain(folder.toString());
    }

    @Test
    void reportsAreRefusedUntilAPageIsAnalysed() {
        Results results = new Results(folder);

        Command command = Command.run(folder, "build-inventory");

        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains("analyze-page --all");
        assertThat(next(results)).startsWith("sitelift discover");
    }

    private static String next(Results results) {
        return status(results).at("/next/command").asText();
    }

    private static JsonNode status(Results results) {
        return Json.parse(results.run("status", "--json").out().getBytes(StandardCharsets.UTF_8), "status");
    }

    @Test
    void aCommandWithTheJsonFlagPrintsTheStatusAndNothingElse(@TempDir Path other) {
        Results shop = Results.shop(other);

        Command mapped = shop.run("map-to-eds", "--suggest", "--json");

        assertThat(mapped.out()).isEqualTo(shop.run("status", "--json").out());
        assertThat(mapped.err()).contains("Suggested 6 mappings");
    }
}
