package io.sitelift.internal.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.survey.Survey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryReportsTest {
    private MadeUpSite site;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        site = new MadeUpSite(folder);
    }

    @Test
    void aTypeCountsTheInstancesOfAllItsVariantsAndEachPageOnce() {
        site.page("/", "Home", "card:with-image", "card:text-only", "moon-dial");
        site.page("/shop", "Shop", "card:with-image");
        Presenter presenter = presenter();

        InventoryView view = new InventoryBuilder(presenter).build(presenter.frame("Inventory", "", false));

        assertThat(view.instances()).isEqualTo(4);
        assertThat(view.types())
                .map(type -> type.label().name() + " " + type.instances() + " on " + type.pages() + " "
                        + type.classification())
                .containsExactly("card 3 on 2 composite", "moon-dial 1 on 1 null");
        assertThat(view.absent()).contains("pricing").doesNotContain("card");
    }

    @Test
    void theTreePutsAnIndexPageAtItsFolderAndSkipsEmptyLevels() {
        for (String path : List.of("/", "/shop/index.html", "/shop/oars", "/news/2020/05/launch")) {
            site.page(path, path, "heading");
        }
        Presenter presenter = presenter();

        SiteTree.Node root = new SiteTree(presenter, presenter.templates()).root();

        assertThat(root.size()).isEqualTo(3);
        assertThat(root.leaves()).map(card -> card.page().path()).containsExactly("/news/2020/05/launch");
        assertThat(root.folders()).singleElement().satisfies(shop -> {
            assertThat(shop.card().page().path()).isEqualTo("/shop/index.html");
            assertThat(shop.leaves()).map(card -> card.page().path()).containsExactly("/shop/oars");
        });
    }

    @Test
    void aFailedPageIsNamedWithItsCauseAndATitleStaysText() throws IOException {
        site.page("/", "<img src=x>", "heading");
        site.failed("/gone", "Status 404.");

        InventoryReports.write(Survey.of(site.project));

        Document overview = Jsoup.parse(site.project.overviewReport());
        assertThat(overview.select("#troubles").text()).contains("/gone", "Status 404.");
        assertThat(overview.text()).contains("<img src=x>");
        assertThat(overview.select("img")).isEmpty();
    }

    @Test
    void aLeanExampleIsAWindowOnItsBandOfThePagesPicture() throws IOException {
        AtomicFiles.write(
                site.leanPage("/", "record/page-1.jpg", "banner", "card").file("record/page-1.jpg"), "");

        InventoryReports.write(Survey.of(site.project));

        Element picture = Jsoup.parse(site.project.inventoryReport()).expectFirst(".window img[alt^=card]");
        assertThat(picture.attr("src")).isEqualTo("pages/home/record/page-1.jpg");
        // The second band starts 600 of 1440 pixels down, and margins count in widths.
        assertThat(picture.attr("style")).contains("width:100.000%", "margin:-41.667% 0 0");
        assertThat(picture.parent().attr("style")).isEqualTo("aspect-ratio:1440/600");
    }

    private Presenter presenter() {
        return new Presenter(Survey.of(site.project), site.project.inventoryReport());
    }
}
