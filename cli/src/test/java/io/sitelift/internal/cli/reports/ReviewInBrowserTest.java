package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.review.ReviewPages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ReviewInBrowserTest {
    private static Chromium chromium;
    private static Results shop;

    private final Tab tab = chromium.newTab();

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = Results.shop(folder);
        ReviewPages.write(shop.project);
        chromium = Chromium.launch();
    }

    @AfterEach
    void close() {
        assertThat(tab.errors()).isEmpty();
        assertThat(tab.requests()).allMatch(url -> url.startsWith("file:"));
        tab.close();
    }

    @AfterAll
    static void stop() {
        chromium.close();
    }

    @Test
    void pointingMarksAComponentInBothPicturesAndTheList() {
        tab.open(shop.review("home"));

        tab.hover("#annotated .box[data-id=c3]");
        assertThat(values("[...document.querySelectorAll('.marked')].map(it => it.dataset.id)"))
                .containsExactly("c3", "c3", "c3");
        tab.hover("#c4 summary");
        assertThat(values("[...document.querySelectorAll('.marked')].map(it => it.dataset.id)"))
                .containsExactly("c4", "c4", "c4");

        tab.click("#clean .box[data-id=c2]");
        assertThat(tab.text("#c2 .inside")).contains("Offer 1", "it looks like one", "80% sure");
        assertThat(tab.isVisible("#c2 img[src$='anatomy_annotated.png']")).isTrue();
    }

    @Test
    void theReviewFiltersByTypeAndWorksByKeyboard() {
        tab.open(shop.review("home"));

        tab.click("[data-filter=card]");
        assertThat(tab.count(".component:visible")).isEqualTo(2);
        Stream.of("j", "j", "Enter", "Escape").forEach(tab::press);
        assertThat(tab.isVisible("#c5 .evidence")).isTrue();
        assertThat(tab.count(".component:visible")).isEqualTo(5);

        tab.press("ArrowRight");
        tab.waitFor("h1:text-is('Shop')");
        assertThat(tab.text("#findings")).contains("A slight doubt.");
        assertThat(values("[...document.querySelectorAll('#worst li a')].map(it => it.text)"))
                .containsExactly("Plans", "Shop");
    }

    @Test
    void correctionsBecomeRulesThatTheConfigAccepts() {
        tab.open(shop.review("home"));

        tab.click("#c3 summary");
        tab.select("#c3 [name=type]", "icon-grid");
        tab.select("#c3 [name=variant]", "icon-side");
        tab.click("#c3 summary");
        tab.click("#c4 summary");
        assertThat(tab.count("#c4 [name=scope] [value=site][disabled]"))
                .as("no record vouches for a selector")
                .isOne();
        tab.click("#c4 [name=drop]");

        byte[] pasted = ("{\"rules\": [" + tab.text("#rules") + "]}").getBytes(StandardCharsets.UTF_8);
        assertThat(Json.bind(Json.parse(pasted, "rules"), DetectionConfig.class, "rules")
                        .rules())
                .containsExactly(
                        new DetectionConfig.Rule("[data-n=\"2\"]", "icon-grid", "icon-side", "home"),
                        new DetectionConfig.Rule("[data-n=\"3\"]", "ignore", null, "home"));
    }

    @Test
    void aReviewIsWrittenAgainOnlyWhenSomethingOnItChanges(@TempDir Path folder) throws IOException {
        Results results = Results.shop(folder);
        ReviewPages.write(results.project);
        Files.writeString(results.review("shop"), "kept", java.nio.file.StandardOpenOption.APPEND);

        ReviewPages.write(results.project);
        assertThat(results.review("shop")).content().endsWith("kept");

        ReviewPages.write(results.fail("/shop/", "Status 503.").project);
        tab.open(results.review("shop"));
        assertThat(tab.text("main")).contains("stale", "Status 503.").doesNotContain("kept");
    }

    private List<String> values(String expression) {
        return ((List<?>) tab.evaluate(expression))
                .stream().map(String::valueOf).toList();
    }
}
