package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class SiteJudgeTest {
    @TempDir
    Path folder;

    @Test
    void boxesAreInPixelsOfTheCleanPictureWhichHasNoChrome() throws IOException {
        JudgedSite site = new JudgedSite(folder, "hero-page-title").judge();
        BufferedImage clean =
                ImageIO.read(site.folder("hero-page-title").file("01_clean.png").toFile());
        Rect hero = site.first("hero-page-title", "hero-section").rect();

        assertThat(hero.y()).isZero();
        assertThat(clean.getRGB(5, 0) & 0xffffff).isEqualTo(0x123a5c);
        assertThat(clean.getRGB(5, hero.bottom() - 1) & 0xffffff).isEqualTo(0x123a5c);
        assertThat(clean.getRGB(5, hero.bottom()) & 0xffffff).isEqualTo(0xffffff);
        assertThat(clean.getRGB(5, clean.getHeight() - 1) & 0xffffff).isEqualTo(0xffffff);
    }

    @Test
    void aHeaderOverTheHeroIsOnlyInItsOwnPicture() throws IOException {
        JudgedSite site = new JudgedSite(folder, "hero-backdrop").judge();
        PageFolder page = site.folder("hero-backdrop");

        assertThat(colours(page.file("header.png"), 60)).hasSizeGreaterThan(1);
        assertThat(colours(page.file("01_clean.png"), 60)).hasSize(1);
    }

    @Test
    void eachTypeIsDrawnInItsColour() throws IOException {
        JudgedSite site = new JudgedSite(folder, "card")
                .configure("{'componentColors': {'card': '#010203'}}")
                .judge();

        assertThat(colours(site.folder("card").file("02_annotated.png"), 900)).contains(0x010203);
        assertThat(colours(site.folder("card").file("01_clean.png"), 900)).doesNotContain(0x010203);
        assertThat(site.folder("card").file("anatomy/card/anatomy_annotated.png"))
                .exists();
        assertThat(site.folder("card").file("anatomy/card/anatomy_annotated_2.png"))
                .exists();
    }

    @Test
    void aChangedRuleRedrawsOnlyThePagesThatItTouchesAndRemovesTheirOldCrops() throws IOException {
        JudgedSite site = new JudgedSite(folder, "embed", "gallery").judge();
        Path untouched = site.folder("gallery").file("02_annotated.png");
        Files.writeString(untouched, "as it was");

        site.configure("{'detection': {'rules': [{'selector': '[data-is=embed]', 'type': 'video'}]}}")
                .judge();

        assertThat(untouched).hasContent("as it was");
        assertThat(site.folder("embed").file("anatomy/embed")).doesNotExist();
        assertThat(site.folder("embed").file("anatomy/video/component.png")).exists();
    }

    @Test
    void anEditedResultIsKeptAsACopyAndUnknownFieldsSurvive() throws IOException {
        JudgedSite site = new JudgedSite(folder, "gallery").judge();
        Path file = site.folder("gallery").componentsFile();
        String edited =
                Files.readString(file).replace("\"type\": \"gallery\"", "\"owner\": \"design\", \"type\": \"mosaic\"");
        Files.writeString(file, edited);

        assertThat(site.judge().types("gallery")).contains("mosaic");
        site.configure("{'componentColors': {'gallery': '#010203'}}").judge();

        assertThat(file).content().contains("\"owner\": \"design\"");
        try (Stream<Path> files = Files.list(file.getParent())) {
            assertThat(files.filter(copy -> copy.toString().endsWith(".bak")))
                    .singleElement()
                    .satisfies(copy -> assertThat(copy).hasContent(edited));
        }
    }

    @Test
    void likePagesShareATemplateAndOneThatAPersonSetStays() {
        JudgedSite site =
                new JudgedSite(folder, "card-without-wrappers", "card-with-mobile-copy", "card-right-to-left", "form");
        site.project.updateConfig(tree -> ((ObjectNode) tree.withArray("pages").get(2)).put("template", "arabic"));
        site.judge();

        assertThat(site.project.config().pages())
                .extracting(page -> site.page(page.slug()).template())
                .containsExactly("listing", "listing", "arabic", "form");
    }

    @Test
    void aComponentThatRepeatsWordForWordIsAFragment() {
        JudgedSite site =
                new JudgedSite(folder, "card-with-mobile-copy", "card-without-wrappers", "card-right-to-left").judge();

        assertThat(site.first("card-with-mobile-copy", "text-block").fragment())
                .isNotNull()
                .isEqualTo(site.first("card-right-to-left", "text-block").fragment());
        assertThat(site.first("card-right-to-left", "card").fragment()).isNull();
        assertThat(site.first("card-right-to-left", "header").fragment()).isNull();
    }

    @Test
    void smallPrintBecomesTheFooterOnceOtherPagesRepeatItWhateverTheBatches() {
        JudgedSite batches = new JudgedSite(folder.resolve("a"), "small-print-one").judge();
        assertThat(batches.types("small-print-one")).doesNotContain("footer");

        batches.add("small-print-two");
        batches.judge();
        JudgedSite atOnce = new JudgedSite(folder.resolve("b"), "small-print-two", "small-print-one").judge();

        assertThat(batches.first("small-print-one", "footer").text()).startsWith("Registered in");
        assertThat(batches.page("small-print-one")).isEqualTo(atOnce.page("small-print-one"));
    }

    @Test
    void aLastBandThatThePagesRepeatIsTheFooterWhereThereIsNoOther() {
        JudgedSite site = new JudgedSite(folder, "closing-band", "closing-band_2").judge();

        assertThat(site.types("closing-band")).endsWith("text-block", "footer");
    }

    @Test
    void aParagraphThatThePagesRepeatAboveTheirFooterStaysContent() {
        JudgedSite site = new JudgedSite(folder, "tabs-after-accordion", "tabs-after-accordion_2").judge();

        assertThat(site.types("tabs-after-accordion")).endsWith("tabs", "text-block", "footer");
    }

    private static Set<Integer> colours(Path file, int rows) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        return Arrays.stream(image.getRGB(
                        0, 0, image.getWidth(), Math.min(rows, image.getHeight()), null, 0, image.getWidth()))
                .mapToObj(rgb -> rgb & 0xffffff)
                .collect(Collectors.toSet());
    }
}
