package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("browser")
class PagePicturesTest {
    private static final String SECOND_GRID_IS_A_GALLERY =
            "{'detection': {'rules': [{'selector': '.grid[data-is=card]', 'type': 'gallery'}]}}";

    @TempDir
    Path folder;

    @Test
    void aCorrectedComponentLeavesThePagesOtherPicturesAlone() throws IOException {
        JudgedSite site = new JudgedSite(folder, "card").judge();
        String[] others = {"01_clean.png", "thumbnail.png", "header.png", "anatomy/card/anatomy_annotated.png"};
        for (String name : others) {
            Files.writeString(site.folder("card").file(name), "as it was");
        }

        site.configure(SECOND_GRID_IS_A_GALLERY).judge();

        assertThat(site.folder("card").file("anatomy/gallery/component.png")).exists();
        assertThat(others)
                .allSatisfy(name -> assertThat(site.folder("card").file(name)).hasContent("as it was"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SECOND_GRID_IS_A_GALLERY,
                "{'detection': {'rules': [{'selector': 'div:not(.grid)[data-is=card]', 'type': 'gallery'}]}}",
                "{'detection': {'rules': [{'selector': '[data-is=card], [data-is=hero-section]', 'type': 'ignore'}]}}",
                "{'detection': {'rules': [{'selector': 'header, footer', 'type': 'banner'}]}}",
                "{'exclusions': ['h1, h3']}",
                "{'componentColors': {'card': '#010203', 'heading': '#030201'}}"
            })
    void afterAChangeEveryPictureIsAsIfDrawnAfresh(String change) {
        String[] slugs = {"card", "hero-backdrop"};
        JudgedSite changed = new JudgedSite(folder.resolve("changed"), slugs)
                .judge()
                .configure(change)
                .judge();
        JudgedSite fresh =
                new JudgedSite(folder.resolve("fresh"), slugs).configure(change).judge();

        for (String slug : slugs) {
            assertThat(SiteJudge.pictures(fresh.page(slug)))
                    .allSatisfy(name -> assertThat(changed.folder(slug).file(name))
                            .hasSameBinaryContentAs(fresh.folder(slug).file(name)));
        }
    }
}
