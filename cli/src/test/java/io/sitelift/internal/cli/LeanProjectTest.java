package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeanProjectTest {
    private static final String PAGE = """
            <!doctype html><title>Yard</title>
            <style>body { margin: 0 } header, footer { padding: 30px; background: #036 } main { padding: 60px }</style>
            <header><nav><a href="/">Home</a> <a href="/#boats">Boats</a></nav></header>
            <main><h1>The yard</h1><p>We build and mend wooden boats.</p>
            <div id="offer" style="padding: 80px; background: #fc0"><h2>Winter berths</h2><a href="/">Book</a></div></main>
            <footer>All rights reserved</footer>
            """;

    @TempDir
    Path folder;

    @Test
    @Tag("browser")
    void aLeanRunKeepsOneJpegThatACorrectedReviewAndTheGuideShow() throws IOException {
        AtomicFiles.write(folder.resolve("site/index.html"), PAGE);
        Path root = folder.resolve("project");
        Sitelift first = Sitelift.run("run", folder.resolve("site"), "--lean", "--project", root);
        assertThat(first.status()).as(first.err()).isZero();
        Project project = Project.open(root, warning -> {});
        project.updateConfig(config -> config.withObjectProperty("detection")
                .withArrayProperty("rules")
                .addObject()
                .put("selector", "#offer")
                .put("type", "pricing"));

        assertThat(Sitelift.run("run", root, "--offline").status()).isZero();

        PageFolder page = project.page(project.config().pages().get(0));
        assertThat(Sitelift.files(page.path()))
                .map(file -> file.getFileName().toString())
                .filteredOn(name -> name.matches(".*\\.(png|jpg)"))
                .singleElement()
                .asString()
                .endsWith(".jpg");
        assertThat(project.authoringGuide()).content(StandardCharsets.UTF_8).contains("(guide-pictures/pricing");
        assertThat(project.authoringGuide().resolveSibling("guide-pictures")).isNotEmptyDirectory();
        try (Chromium chromium = Chromium.launch();
                Tab tab = chromium.newTab()) {
            tab.open(page.file(PageFolder.REVIEW));
            assertThat(tab.evaluate("[...document.querySelectorAll('.sheet img')].map(it => it.naturalWidth).join()"))
                    .isEqualTo(String.join(",", Collections.nCopies(6, "1440")));
            assertThat(tab.evaluate("document.querySelector('#annotated .marks').textContent"))
                    .asString()
                    .contains("pricing");
            tab.click("#annotated .box[data-type=pricing]");
            tab.click("details[open] .zoom");
            assertThat(tab.count(".zoom[aria-expanded=true] .marks")).isEqualTo(1);
            assertThat(tab.errors()).isEmpty();
        }
    }

    @Test
    void leanIsSuggestedAboveTwoHundredPagesUnlessItIsOn() {
        assertThat(start("few", 200).err()).doesNotContain("--lean");
        assertThat(start("many", 201).err()).contains("201 pages", "--lean");
        assertThat(start("lean", 201, "--lean").err()).doesNotContain("--lean");
        assertThat(Project.open(folder.resolve("lean"), warning -> {}).config().pictures())
                .isEqualTo(PictureMode.LEAN);
    }

    @Test
    void anUnknownKindOfPicturesIsRefusedWithTheKnownOnes() throws IOException {
        start("odd", 1, "--lean");
        Path config = Project.open(folder.resolve("odd"), warning -> {}).configFile();
        Files.writeString(config, Files.readString(config).replace("\"lean\"", "\"small\""));

        Sitelift refused = Sitelift.run("status", "--project", folder.resolve("odd"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("pictures", "full, lean");
    }

    private Sitelift start(String name, int pages, Object... more) {
        Path list = folder.resolve(name + ".txt");
        AtomicFiles.write(
                list, IntStream.range(0, pages).mapToObj(i -> "/page-" + i).collect(Collectors.joining("\n")));
        List<Object> words =
                new ArrayList<>(List.of("start-analysis", "--url", "http://127.0.0.1:1/", "--cms", "none"));
        words.addAll(List.of("--pages", list, "--yes", "--project", folder.resolve(name)));
        words.addAll(List.of(more));
        return Sitelift.run(words.toArray());
    }
}
