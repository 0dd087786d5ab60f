package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.LeanPictures;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PictureArea;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.survey.Survey;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("browser")
class LeanLayoutTest {
    private static final String LEAN = "{'pictures': 'lean'}";
    /** Of 255, as the mean over all pixels. A part that is a few pixels off differs by more. */
    private static final double JPEG_LOSS = 4;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"card", "hero-backdrop"})
    void eachAreaShowsWhatItsFileWould(String slug) throws IOException {
        JudgedSite full = new JudgedSite(folder.resolve("full"), slug).judge();
        JudgedSite site =
                new JudgedSite(folder.resolve("lean"), slug).configure(LEAN).judge();

        LeanPictures lean = site.page(slug).lean();
        assertThat(difference(full.folder(slug).file(PageFolder.CLEAN_PICTURE), site.folder(slug), lean.clean()))
                .isLessThan(JPEG_LOSS);
        List<Component> pictured = full.page(slug).components().stream()
                .filter(component -> component.picture() != null)
                .toList();
        assertThat(lean.components()).hasSameSizeAs(pictured).hasSizeGreaterThan(2);
        for (Component component : pictured) {
            PictureArea area = lean.components().get(component.id());
            assertThat(difference(full.folder(slug).file(component.picture()), site.folder(slug), area))
                    .as(component.picture())
                    .isLessThan(JPEG_LOSS);
        }
    }

    @Test
    void aProjectTurnsLeanAndBackFromItsRecordsAndKeepsAPersonsFile() throws IOException {
        JudgedSite site = new JudgedSite(folder, "card").judge();
        PageComponents before = site.page("card");
        AtomicFiles.write(site.folder("card").file("anatomy/mine.png"), "a sketch");

        site.configure(LEAN);
        assertThat(ChangedSettings.pages(Survey.of(site.project))).containsExactly("card");
        site.judge();
        assertThat(ChangedSettings.pages(Survey.of(site.project))).isEmpty();
        try (Stream<Path> files = Files.walk(site.folder("card").path())) {
            assertThat(files.map(file -> file.getFileName().toString().replaceFirst("-\\w+", "")))
                    .filteredOn(name -> name.matches(".*\\.(png|jpg)"))
                    .containsExactlyInAnyOrder("mine.png", "page.jpg");
        }

        site.configure("{'pictures': 'full'}").judge();
        assertThat(site.page("card")).isEqualTo(before);
        assertThat(SiteJudge.pictures(before))
                .allSatisfy(name -> assertThat(site.folder("card").file(name)).exists());
        assertThat(site.warnings).isEmpty();
    }

    @Test
    void aLaterExclusionIsPaintedOverUntilItIsTakenBack() throws IOException {
        String excluded = "{'exclusions': ['img']}";
        JudgedSite full = new JudgedSite(folder.resolve("full"), "card")
                .configure(excluded)
                .judge();
        JudgedSite site =
                new JudgedSite(folder.resolve("lean"), "card").configure(LEAN).judge();

        PictureArea clean = site.configure(excluded).judge().page("card").lean().clean();
        assertThat(difference(full.folder("card").file(PageFolder.CLEAN_PICTURE), site.folder("card"), clean))
                .isLessThan(JPEG_LOSS);

        site.configure("{'exclusions': []}").judge();
        assertThat(site.folder("card").file(clean.file())).doesNotExist();
    }

    private static double difference(Path file, PageFolder page, PictureArea part) throws IOException {
        BufferedImage wanted = ImageIO.read(file.toFile());
        BufferedImage whole = ImageIO.read(page.file(part.file()).toFile());
        Rect area = part.area();
        assertThat(new PageComponents.Size(whole.getWidth(), whole.getHeight())).isEqualTo(part.size());
        assertThat(List.of(area.width(), area.height())).containsExactly(wanted.getWidth(), wanted.getHeight());
        int[] greens = wanted.getRaster().getSamples(0, 0, area.width(), area.height(), 1, (int[]) null);
        int[] shown = whole.getRaster().getSamples(area.x(), area.y(), area.width(), area.height(), 1, (int[]) null);
        long sum = 0;
        for (int i = 0; i < greens.length; i++) {
            sum += Math.abs(greens[i] - shown[i]);
        }
        return (double) sum / greens.length;
    }
}
