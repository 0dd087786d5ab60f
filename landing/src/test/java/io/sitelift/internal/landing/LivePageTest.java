package io.sitelift.internal.landing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.serve.FolderServer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each kind of content on a live page becomes. */
@Tag("browser")
class LivePageTest {
    @TempDir
    static Path folder;

    private static Generated page;
    private static String origin;

    @BeforeAll
    static void generate() {
        try (FolderServer server = FolderServer.start(Path.of("src/test/resources/kinds"), "")) {
            origin = server.origin();
            page = Generated.from(origin + "/", folder.resolve("out")).run();
        }
    }

    @Test
    void aMenuOnOneLineHasAnEntryForEachLink() {
        assertThat(each("/navigation/items", "label")).containsExactly("Home", "Fleet", "Visit");
        assertThat(page.at("/navigation/items/1/link")).isEqualTo(origin + "/fleet");
    }

    @Test
    void aHeroKeepsItsLinesAndButtonsThoughOneOnlyRunsAScript() {
        assertThat(page.at("/hero/title")).isEqualTo("Boats by the hour");
        assertThat(page.at("/hero/subtitle")).isEqualTo("Row or sail.");
        assertThat(page.at("/hero/body")).startsWith("No licence");
        assertThat(page.at("/hero/link")).isEqualTo(origin + "/book");
        assertThat(each("/hero/buttons", "label")).containsExactly("Call back");
        assertThat(each("/hero/buttons", "link")).containsExactly("#");
    }

    @Test
    void aLinkToAFileStaysALinkInTextInCardsAndInAnswers() {
        assertThat(page.at("/introduction/body")).contains("are in the price list, which", "\n• Dogs are welcome");
        assertThat(each("/introduction/groups/0/items", "link")).containsExactly(origin + "/rates.pdf");
        assertThat(each("/cards/groups/0/items", "label")).containsExactly("Kayak plan", "Dinghy plan", "Barge plan");
        assertThat(each("/faq/groups/0/items", "link")).containsExactly(origin + "/rules.pdf");
    }

    @Test
    void cardsFiguresAndQuestionsFillTheirFields() {
        assertThat(each("/cards/items", "title")).containsExactly("Kayaks", "Dinghies", "Barges");
        assertThat(page.at("/cards/items/2/link")).isEqualTo(origin + "/barges");
        assertThat(page.at("/cards/items/2/imageAlt")).isEqualTo("A barge");
        assertThat(each("/stats/items", "value")).containsExactly("120", "45", "98%");
        assertThat(each("/stats/items", "label")).containsExactly("boats", "years", "come back dry");
        assertThat(each("/faq/items", "answer"))
                .containsExactly("Yes, as the rules say.", "At the jetty.", "You get wet.");
    }

    @Test
    void aSliderKeepsItsHiddenSlidesAndLosesItsArrows() {
        assertThat(each("/testimonials/items", "author")).containsExactly("Ida Brook", "Tom Weir", "Ann Ford");
        assertThat(each("/testimonials/items", "role")).containsExactly("Teacher", "Baker", "Nurse");
        assertThat(page.json().toString()).doesNotContain("‹", "›");
    }

    @Test
    void aPictureKeepsItsSideATableItsRowsAndAVideoItsFile() {
        assertThat(page.at("/text/imagePosition")).isEqualTo("left");
        assertThat(page.at("/table/body")).isEqualTo("Boat · Hour · Day\nKayak · £8 · £30\nDinghy · £12 · £45");
        assertThat(page.at("/video/video")).isEqualTo(origin + "/trip.mp4");
    }

    @Test
    void aSelectKeepsItsOptionsAndThatItIsRequiredAlsoInTheSavedSpec() {
        assertThat(each("/form/items", "type")).containsExactly("email", "select", "textarea");
        assertThat(each("/form/items", "required")).containsExactly("true", "true", "");
        assertThat(each("/form/items/1/options", "label")).containsExactly("Kayak", "Barge, covered");
        assertThat(page.at("/form/linkText")).isEqualTo("Send it");
        assertThat(page.at("/form/body")).isEmpty();

        Generated again = Generated.from(page.out().resolve(page.report().spec()), folder.resolve("again"))
                .run();

        assertThat(again.json().get("form")).isEqualTo(page.json().get("form"));
    }

    @Test
    void theFootersLinesStayApart() {
        assertThat(page.at("/footer/body")).isEqualTo("The boat yard\n1 Mill Lane\nFernside");
    }

    @Test
    void theReportCountsWhatIsKeptAndNamesWhatIsNot() {
        assertThat(page.report().wordsKeptPercent()).isEqualTo(100);
        assertThat(page.report().picturesKeptPercent()).isEqualTo(100);
        assertThat(page.report().linksKeptPercent()).isEqualTo(100 * 11 / 12);
        assertThat(page.report().warnings()).contains("Links that the page lacks: “https://social.example/yard”.");
    }

    private static List<String> each(String list, String field) {
        return page.json()
                .at(list)
                .valueStream()
                .map(item -> item.path(field).asText())
                .toList();
    }
}
