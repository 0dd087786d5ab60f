package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.review.ReviewPages;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class FiltersInBrowserTest {
    private static Chromium chromium;
    private static Results shop;
    private final Tab tab = chromium.newTab();

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = Results.shop(folder)
                .page(
                        "/join",
                        "Join | Acme",
                        "landing",
                        List.of(),
                        "hero-section:image-left",
                        "tabs",
                        "table",
                        "video",
                        "stats")
                .anatomy("/join", 0, "heading=Join", "field=Name", "field=Mail")
                .save();
        shop.run("map-to-eds", "--suggest");
        ReviewPages.write(shop.project);
        chromium = Chromium.launch();
    }

    @AfterEach
    void close() {
        assertThat(tab.errors()).isEmpty();
        tab.close();
    }

    @AfterAll
    static void stop() {
        chromium.close();
    }

    @Test
    void afterBackTheListsAreFilteredAsTheirControlsSay() {
        tab.open(shop.project.overviewReport());
        tab.fill("#tree-search", "join");
        tab.fill("#matrix input", "shop");
        tab.select("[aria-label=Template]", "t-landing");
        tab.click("#matrix-rows a");
        tab.waitFor("h1:text-is('Plans')");

        tab.evaluate("setTimeout(() => history.back())");
        tab.waitFor("#matrix output:text-is('1 found')");

        assertThat(tab.evaluate("document.querySelector('#matrix input').value"))
                .isEqualTo("shop");
        assertThat(tab.text("#matrix-rows")).contains("Plans").doesNotContain("Home", "listing");
        assertThat(tab.text("#tree")).contains("Join").doesNotContain("Plans");
    }

    @Test
    void aLinkToAHiddenRowShowsItAndBackHidesItAgain() {
        tab.open(shop.project.inventoryReport());
        tab.fill(".finder input", "pricing");

        tab.click(".glance a[href='#c-card--with-image']");
        assertThat(tab.isVisible("#c-card--with-image:target")).isTrue();
        assertThat(tab.evaluate("document.querySelector('.finder input').value"))
                .isEqualTo("");

        tab.fill(".finder input", "banner");
        tab.click(".glance a[href='#c-card--with-image']");
        assertThat(tab.isVisible("#c-card--with-image")).isTrue();

        tab.evaluate("history.back()");
        tab.waitFor(".finder output:text-is('1 found')");
        assertThat(tab.text("#types")).contains("pricing").doesNotContain("with-image");

        tab.evaluate("location.hash = 'type-heading'");
        tab.waitFor("#type-heading");
    }

    @Test
    void theFilterForFormsFindsOneInsideAHeroAndTheTotalsFollow() {
        tab.open(shop.project.overviewReport());
        assertThat(tab.text("#matrix-rows-totals td")).as("pages with cards").isEqualTo("2");

        tab.select("[aria-label=Component]", "c-form");

        assertThat(tab.text("#matrix-rows")).contains("Join", "(1)").doesNotContain("Home");
        assertThat(tab.text("#matrix-rows-totals td")).isEqualTo("0");
        assertThat(tab.text("#matrix-rows-totals td:last-child")).isEqualTo("1");
        tab.open(shop.review("join"));
        tab.click("[data-filter=form]");
        assertThat(tab.text(".component:visible")).contains("hero-section");
    }

    @Test
    void onAPhoneTheMatrixsHeadsPassBehindTheColumnOfPages() {
        tab.resize(360, 700);
        tab.open(shop.project.overviewReport());

        assertThat(tab.evaluate("""
                (() => {
                  const matrix = document.querySelector('#matrix .scrolls');
                  matrix.scrollIntoView();
                  matrix.scrollLeft = 120;
                  return matrix.scrollLeft + [...matrix.querySelectorAll('thead tr, tfoot tr')].map((row) => {
                    const { bottom } = row.getBoundingClientRect();
                    return document.elementFromPoint(140, bottom - 20).textContent;
                  }).join('|');
                })()""")).isEqualTo("120Page, by template|Pages with it");
    }
}
