package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The demo is slow, so these tests share one run of it. Those that run it again come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("browser")
class DemoTest {
    @TempDir
    static Path folder;

    private static Path root;
    private static Sitelift first;
    private static Project project;

    @BeforeAll
    static void runTheDemo() {
        root = folder.resolve("demo");
        first = Sitelift.run("demo", "--project", root);
        assertThat(first.status()).as(first.err()).isZero();
        project = Project.open(root, warning -> {});
    }

    @Test
    @Order(1)
    void itGivesTheFourDeliverablesWithoutAWarning() {
        assertThat(first.out()).contains("8 recorded", "Next:");
        assertThat(first.err()).doesNotContain("warning", "\u001b");
        assertThat(List.of(
                        project.inventoryReport(),
                        project.overviewReport(),
                        project.mappingReport(),
                        project.authoringGuide()))
                .allSatisfy(file -> assertThat(first.out()).contains(file.toString()))
                .allMatch(Files::exists);
        assertThat(project.config().pages())
                .allSatisfy(page ->
                        assertThat(project.page(page).file(PageFolder.REVIEW)).exists());
    }

    @Test
    @Order(2)
    void itEndsWithEachBlockBesideItsOriginal() {
        assertThat(first.out().strip())
                .contains("100% of the words")
                .endsWith(project.mappingReport().toString());
        assertThat(Mappings.of(project).mappings())
                .filteredOn(
                        mapping -> mapping.match().covers() && !mapping.site().equals("breadcrumb"))
                .hasSizeGreaterThan(15)
                .allSatisfy(mapping -> assertThat(mapping.screenshot(project))
                        .as(mapping.pair().id())
                        .isPresent());
        assertThat(project.authoringGuide())
                .content(StandardCharsets.UTF_8)
                .containsSubsequence(
                        "logo.svg*\n>\n> [Larkmere Boatyard]",
                        "> \\---",
                        "> - [Home]",
                        "> - [Contact]",
                        "> \\---",
                        "> **[Book a boat]");
        // Only the importer knows a form's receiver, and its fields' names and options.
        assertThat(project.authoringGuide())
                .content(StandardCharsets.UTF_8)
                .contains(
                        "| [/forms/contact-receiver]", "| select | boat | I am interested in |  | An electric launch,");
    }

    @Test
    @Order(3)
    void aSecondRunRewritesNoPage() throws IOException {
        Map<Path, FileTime> written = pageFiles();

        Sitelift second = Sitelift.run("demo", "--project", root);

        assertThat(second.status()).as(second.err()).isZero();
        assertThat(second.out()).contains("0 recorded");
        assertThat(pageFiles()).isEqualTo(written);
    }

    @Test
    @Order(4)
    void withoutNodeItSaysWhatItLeftOutAndKeepsAPersonsCapture() throws Exception {
        EdsCapture mine = new EdsCapture("/drafts/about", "main .hero", "mine.png");
        Mapping edited = Mappings.of(project).mappings().get(0);
        Mappings.save(project, List.of(edited.withCapture(mine)));
        Path log = folder.resolve("log");

        Process withoutNode =
                Sitelift.start(log, Map.of("PATH", folder.toString()), "demo", "--offline", "--project", root);

        assertThat(withoutNode.waitFor()).as(Files.readString(log)).isZero();
        assertThat(log).content().contains("Left out capture-eds", "Node.js");
        assertThat(Mappings.of(project).exact(edited.pair()).orElseThrow().edsCapture())
                .isEqualTo(mine);
    }

    private static Map<Path, FileTime> pageFiles() throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        for (Path file : Sitelift.files(project.inventoryFolder().resolve("pages"))) {
            times.put(file, Files.getLastModifiedTime(file));
        }
        return times;
    }
}
