package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.loss.Loss;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.port.verify.Axe;
import java.io.IOException;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the import report says. */
@Tag("browser")
class ImportLossesTest {
    private final AwkwardSite site = AwkwardSite.shared();

    @Test
    void whatRulesAndScriptsTakeLowersTheFiguresAndIsNamedWithItsCure() {
        ImportReport.Page home = site.page("/");

        assertThat(home.lost())
                .extracting(
                        Loss::code,
                        Loss::words,
                        loss -> loss.pictures().size(),
                        loss -> loss.links().size())
                .containsExactlyInAnyOrder(
                        tuple("not-carried", 0, 0, 1),
                        tuple("missing-picture", 0, 1, 0),
                        tuple("rule", 8, 1, 1),
                        tuple("exclusion", 7, 0, 0),
                        tuple("hidden-text", 10, 0, 0));
        assertThat(home.words()).isEqualTo(new ImportReport.Share(33, 58));
        assertThat(site.notes("/", "rule"))
                .singleElement()
                .asString()
                .contains("Spring sale", "p0.svg", "shop.example/sale", "detection.rules[0]");
        assertThat(site.notes("/", "exclusion")).singleElement().asString().contains("Our partners", ".advert");
        assertThat(site.notes("/", "not-carried"))
                .singleElement()
                .asString()
                .contains("print this page", "Give it a link");
        assertThat(site.notes("/hero", "background")).singleElement().asString().contains("wash.svg");
        assertThat(site.read("html/index.html").select("a:contains(order form)").attr("href"))
                .isEqualTo("/forms");
        assertThat(home.notes().toString()).doesNotContain("cookies");
        assertThat(home.chrome())
                .extracting(ImportReport.Chrome::path, part -> part.text().substring(0, 6))
                .containsExactly(tuple("/nav", "Mill L"), tuple("/footer", "© Mill"));
    }

    @Test
    void everyLossOfEveryDocumentIsListedAndHasANote() {
        assertThat(Stream.concat(site.report().pages().stream(), site.report().shared().stream()))
                .allSatisfy(page -> {
                    assertThat(page.lost().stream().mapToInt(Loss::words).sum())
                            .isEqualTo(page.words().total() - page.words().kept());
                    assertThat(page.lost().stream().flatMap(loss -> loss.pictures().stream()))
                            .hasSize(page.pictures().total() - page.pictures().kept());
                    assertThat(page.lost().stream().flatMap(loss -> loss.links().stream()))
                            .hasSize(page.links().total() - page.links().kept());
                    assertThat(page.notes().stream().map(Warning::code).toList())
                            .containsAll(page.lost().stream().map(Loss::code).toList());
                });
        assertThat(site.page("/notation").lost()).isEmpty();
    }

    @Test
    void aClosingTableStaysOnItsPageAndAFramesetNamesItsFrames() {
        assertThat(site.read("html/hours.html").select(".table > div").eachText())
                .containsExactly("Tuesday 6 to 14", "Saturday 7 to 12");
        assertThat(site.report().shared()).extracting(ImportReport.Page::path).doesNotContain("/footer-2");
        assertThat(site.notes("/frameset", "frameset"))
                .singleElement()
                .asString()
                .contains("hours.html", "forms.html");
        assertThat(site.page("/frameset").links()).isEqualTo(new ImportReport.Share(0, 2));
    }

    @Test
    void theReportPutsTheWorstFirstFiltersItsNotesAndPassesAxe() throws IOException {
        assertThat(Jsoup.parse(site.project().importReport())
                        .select(".about small")
                        .eachText())
                .startsWith("/frameset", "/");
        try (Chromium chromium = Chromium.launch();
                Tab tab = chromium.newTab()) {
            tab.open(site.project().importReport());
            assertThat(Axe.violations(tab)).isEmpty();
            tab.click(".kinds a[href*=exclusion]");
            tab.waitFor("#document-list:not(:has(> li + li))");

            assertThat((String) tab.evaluate("document.getElementById('document-list').innerText"))
                    .contains("Our partners")
                    .doesNotContain("Spring sale", "/frameset");
        }
    }

    @Test
    void headingsTitlesAndScriptedPartsAreFlagged() {
        assertThat(site.notes("/notation", "h1")).singleElement().asString().contains("no h1");
        assertThat(site.notes("/hero", "h1")).singleElement().asString().contains("2 h1");
        assertThat(site.notes("/", "title")).singleElement().asString().contains("/notation");
        assertThat(site.notes("/shelf", "script")).singleElement().asString().contains("Cost of a party");
        assertThat(site.page("/forms").notes()).extracting(Warning::code).doesNotContain("h1", "title", "script");
    }
}
