package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.site.report.DesignReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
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
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String TARGET_IS_IN_VIEW = """
            (() => {
              const target = document.querySelector(':target');
              const { left, top, height } = target.getBoundingClientRect();
              return target.contains(document.elementFromPoint(left + 8, top + height / 2));
            })()""";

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
                .endsWith(project.designReport().toString());
        assertThat(Mappings.of(project).mappings())
                .filteredOn(mapping -> mapping.match().covers() && isCompared(mapping))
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
    void itsNewSiteLooksLikeTheOldOne() {
        DesignReport report = report();

        assertThat(report.likeness()).containsOnlyKeys(390, 768, 1440);
        assertThat(report.likeness().values()).allMatch(likeness -> likeness > 0.8);
        if (System.getProperty("rebuild") != null) {
            ReadmePicture.write(project, report);
        }
    }

    @Test
    @Order(4)
    void itsNewSiteScrollsToAnchorsAnswersAFormAndFitsAPhone() {
        try (FolderServer server = FolderServer.start(root.resolve("demo-eds"), "");
                Chromium chromium = Chromium.launch()) {
            List<String> anchors = new ArrayList<>();
            Tab tab = chromium.newTab();
            tab.resize(360, 740);
            for (ImportReport.Page page : imported().pages()) {
                EdsPage.open(tab, server.origin() + "/drafts" + page.path(), PATIENCE);
                assertThat(tab.evaluate("document.documentElement.scrollWidth"))
                        .as(page.path())
                        .isEqualTo(360);
                ((List<?>) tab.evaluate("[...document.links].filter((link) => link.hash).map((link) => link.href)"))
                        .forEach(address -> anchors.add(address.toString()));
            }
            assertThat(tab.errors()).isEmpty();

            assertThat(anchors).isNotEmpty();
            for (String address : new TreeSet<>(anchors)) {
                tab.open("about:blank");
                tab.open(address);
                tab.waitFor("footer [data-block-status=loaded]");
                assertThat(tab.evaluate(TARGET_IS_IN_VIEW)).as(address).isEqualTo(true);
            }

            EdsPage.open(tab, server.origin() + "/drafts/contact", PATIENCE);
            tab.evaluate("document.querySelector('main form').noValidate = true");
            tab.click("main form [type=submit]");
            tab.waitFor("main [role=status]:has-text('could not be sent')");
        }
    }

    @Test
    @Order(5)
    void aSecondRunRewritesNoPageAndKeepsAPersonsCapture() throws IOException {
        Map<Path, FileTime> written = pageFiles();
        EdsCapture mine = new EdsCapture("/drafts/about", "main .hero", "mine.png");
        Mapping edited = Mappings.of(project).mappings().get(0);
        Mappings.save(project, List.of(edited.withCapture(mine)));

        Sitelift second = Sitelift.run("demo", "--project", root);

        assertThat(second.status()).as(second.err()).isZero();
        assertThat(second.out()).contains("0 recorded");
        assertThat(pageFiles()).isEqualTo(written);
        assertThat(Mappings.of(project).exact(edited.pair()).orElseThrow().edsCapture())
                .isEqualTo(mine);
    }

    /** A page that shows nothing new is not visited, and so gives no picture. */
    private static boolean isCompared(Mapping mapping) {
        String address = mapping.edsCapture().url();
        return report().pages().stream()
                .anyMatch(page -> address.equals("/drafts" + page.path())
                        && !page.likeness().isEmpty());
    }

    private static DesignReport report() {
        return JsonFiles.read(project.designFolder().resolve("design-report.json"), DesignReport.class);
    }

    private static ImportReport imported() {
        return JsonFiles.read(project.importReport().resolveSibling("import-report.json"), ImportReport.class);
    }

    private static Map<Path, FileTime> pageFiles() throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        for (Path file : Sitelift.files(project.inventoryFolder().resolve("pages"))) {
            times.put(file, Files.getLastModifiedTime(file));
        }
        return times;
    }
}
