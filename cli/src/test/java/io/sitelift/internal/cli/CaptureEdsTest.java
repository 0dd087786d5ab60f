package io.sitelift.internal.cli;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.demo.DemoSite;
import io.sitelift.internal.devserver.AemCli;
import io.sitelift.internal.devserver.DevServer;
import io.sitelift.internal.devserver.Probe;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.project.Project;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Adobe's real dev server on the demo's EDS project. */
@Tag("browser")
class CaptureEdsTest {
    private static final String PAGE = """
            <div data-sample="old"><div class="cards"><div><div><h3>Rope</h3></div></div></div></div>
            <div><div class="shaky"><div><div>Looks fine</div></div></div></div>
            <div><div class="absent"><div><div>No code</div></div></div></div>
            <div style="height: 3000px"></div>
            <div><div class="late"><div><div></div></div></div></div>""";

    @TempDir
    static Path folder;

    private static Path repository;

    @BeforeAll
    static void writeTheEdsProject() {
        repository = folder.resolve("eds");
        DemoSite.unpackEdsProject(repository);
        AtomicFiles.write(
                repository.resolve("drafts/page.html"),
                "<!doctype html><head>"
                        + new String(AtomicFiles.read(repository.resolve("head.html")), StandardCharsets.UTF_8)
                        + "</head><body><main>" + PAGE
                        + "</main><div style='position: fixed; inset: 0; background: red'></div>");
        AtomicFiles.write(
                repository.resolve("blocks/shaky/shaky.js"), "export default () => { throw new Error('no rows'); };");
        AtomicFiles.write(repository.resolve("blocks/late/late.js"), """
                export default (block) => new IntersectionObserver(async ([entry]) => {
                  if (!entry.isIntersecting) return;
                  await fetch('/head.html');
                  block.style.cssText = 'width: 300px; height: 200px; background: lime';
                }).observe(block);""");
    }

    @Test
    void itStartsAServerBesideAStrangerCapturesWhatWorksAndStopsOnlyItsOwn() throws IOException {
        Project project = project(
                "own", "card=.cards", "tabs=.nothing", "stats=.shaky", "banner=.absent", "video=.late", "table=[[");
        EdsCapture oldSample = new EdsCapture("/drafts/page", "main [data-sample=\"old\"] [data-block-name]", "");
        Mappings.save(
                project,
                List.of(Mapping.suggestion(new Pair("gallery", null), "carousel", Match.DIRECT, "", null)
                        .withCapture(oldSample)));
        AtomicFiles.write(project.edsScreenshotsFolder().resolve("stats.png"), "earlier");
        WireMockServer stranger =
                new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
        stranger.start();
        try {
            Sitelift run = Sitelift.run(
                    "capture-eds",
                    "--project",
                    project.root(),
                    "--eds-repo",
                    repository,
                    "--base-url",
                    "http://127.0.0.1:" + stranger.port());

            assertThat(run.status()).as(run.err()).isEqualTo(1);
            assertThat(run.err())
                    .contains(
                            "captured card",
                            "skipped tabs",
                            "broken stats",
                            "no rows",
                            "broken banner",
                            "skipped table",
                            "skipped gallery: The sample page was written before");
            assertThat(Sitelift.files(project.edsScreenshotsFolder()))
                    .map(file -> file.getFileName().toString())
                    .containsExactly("card.png", "stats.png", "video.png");
            assertThat(project.edsScreenshotsFolder().resolve("stats.png")).hasContent("earlier");
            BufferedImage late = ImageIO.read(
                    project.edsScreenshotsFolder().resolve("video.png").toFile());
            assertThat(late.getWidth()).isEqualTo(300);
            assertThat(late.getRGB(150, 100)).isEqualTo(0xff00ff00);
            assertThat(project.mappingReport()).content().contains("eds-screenshots/card.png");
            assertThat(stranger.getAllServeEvents())
                    .noneMatch(event -> event.getRequest().getUrl().contains("kill"));
            assertThat(ProcessHandle.current().descendants().filter(Sitelift::isRunning))
                    .noneMatch(
                            process -> process.info().commandLine().orElse("").contains("aem-cli"));
            assertThat(repository.resolve(".git")).doesNotExist();
        } finally {
            stranger.stop();
        }
    }

    @Test
    void itUsesAServerThatRunsAndLeavesItRunning() {
        Project project = project("running", "card=.cards", "stats=.shaky");
        String origin;
        try (DevServer server = DevServer.start(new AemCli(Machine.current(), notice -> {}), repository, "drafts", 0)) {
            origin = server.origin();
            Sitelift run = Sitelift.run(
                    "capture-eds",
                    "--project",
                    project.root(),
                    "--eds-repo",
                    repository,
                    "--base-url",
                    origin,
                    "--only",
                    "card");

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).contains("Using the server").doesNotContain("stats");
            assertThat(Probe.isDevServer(origin)).isTrue();
        }
        Sitelift without = Sitelift.run("capture-eds", "--project", project.root(), "--base-url", origin);
        Sitelift misspelt =
                Sitelift.run("capture-eds", "--project", project.root(), "--base-url", origin, "--only", "crad");

        assertThat(List.of(without.status(), misspelt.status())).containsOnly(2);
        assertThat(without.err()).contains("--eds-repo");
        assertThat(misspelt.err()).contains("card, stats");
    }

    private static Project project(String name, String... captures) {
        Project project = Project.at(folder.resolve(name), warning -> {});
        AtomicFiles.write(project.configFile(), "{\"domain\": \"http://127.0.0.1\"}");
        PageEntry home = project.addPages(List.of("http://127.0.0.1/")).get(0);
        AtomicFiles.write(project.page(home).componentsFile(), """
                {"slug": "home", "url": "http://127.0.0.1/", "components": [{"type": "card"}, {"type": "gallery"}]}""");
        Mappings.save(
                project,
                Stream.of(captures)
                        .map(capture -> capture.split("="))
                        .map(capture -> Mapping.suggestion(new Pair(capture[0], null), "cards", Match.DIRECT, "", null)
                                .withCapture(new EdsCapture("/drafts/page", capture[1], "")))
                        .toList());
        return project;
    }
}
